<?xml version="1.0" encoding="UTF-8" standalone="yes" ?>
<!DOCTYPE bugzilla SYSTEM "bugzilla.dtd">
<!-- An invented export. -->
<bugzilla version="5.0.6">
  <bug>
    <bug_id>1</bug_id>
    <creation_ts>2024-03-01 06:00:00 +0000</creation_ts>
    <component>kernel</component>
    <bug_status>RESOLVED</bug_status>
    <resolution>FIXED</resolution>
    <bug_severity>normal</bug_severity>
    <reporter name="User 1">user1</reporter>
    <cc>dev1</cc>
    <cc>dev2</cc>
    <flag name="review" status="+"/>
    <long_desc isprivate="0">
      <who>user1</who>
      <bug_when>2024-03-01 06:00:00 +0000</bug_when>
      <thetext>It stops.</thetext>
    </long_desc>
    <attachment ispatch="1">
      <date>2024-03-04 10:00:00 +0000</date>
      <type>text/plain</type>
      <data encoding="base64">bG9n</data>
    </attachment>
  </bug>
  <bug error="NotPermitted">
    <bug_id>2</bug_id>
  </bug>
  <bug>
    <bug_id>3</bug_id>
    <creation_ts>2024-03-02 06:00:00 +0000</creation_ts>
    <component>libc</component>
    <bug_status>NEW</bug_status>
    <resolution></resolution>
    <bug_severity>major</bug_severity>
  </bug>
</bugzilla>
