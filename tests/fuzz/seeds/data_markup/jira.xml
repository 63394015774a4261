<?xml version="1.0" encoding="UTF-8"?>
<!-- An invented export. -->
<rss version="0.92">
  <channel>
    <title>Jira</title>
    <issue start="0" end="2" total="2"/>
    <build-info><version>9.12.0</version></build-info>
    <item>
      <key id="101">LAMP-1</key>
      <summary>Dim &amp; flickering</summary>
      <description><![CDATA[</item><item>]]></description>
      <type id="1">Bug</type>
      <status id="6">Done</status>
      <statusCategory id="3" key="done" colorName="green"/>
      <resolution id="1">Fixed</resolution>
      <assignee username="dev1">dev1</assignee>
      <labels><label>port</label><label>board</label></labels>
      <created>Fri, 1 Mar 2024 06:00:00 +0000</created>
      <resolved>Sat, 2 Mar 2024 09:00:00 +0000</resolved>
      <version>3.4</version>
      <version>3.5</version>
      <component>kernel</component>
      <component>libc</component>
      <comments><comment id="7" created="Sun, 3 Mar 2024 09:00:00 +0000">Again</comment></comments>
      <issuelinks><issuelinktype><name>Blocks</name><issuekey>LAMP-9</issuekey></issuelinktype></issuelinks>
      <attachments><attachment id="8" name="log.txt"/></attachments>
      <customfields>
        <customfield id="customfield_1">
          <customfieldname>Severity</customfieldname>
          <customfieldvalues><customfieldvalue key="2"><![CDATA[Major]]></customfieldvalue></customfieldvalues>
        </customfield>
        <customfield id="customfield_2">
          <customfieldname>Type</customfieldname>
          <customfieldvalues>
            <customfieldvalue>Field</customfieldvalue>
            <customfieldvalue>Lab</customfieldvalue>
          </customfieldvalues>
        </customfield>
      </customfields>
    </item>
    <item>
      <key id="102">LAMP-2</key>
      <type id="1">Bug</type>
      <status id="1">Open</status>
      <statusCategory id="2" key="new" colorName="blue-gray"/>
      <resolution id="-1">Unresolved</resolution>
      <assignee accountid="-1">Unassigned</assignee>
      <labels>
      </labels>
      <created>Sat, 2 Mar 2024 06:00:00 +0000</created>
    </item>
  </channel>
</rss>
