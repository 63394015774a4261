#!/bin/sh
# fetch-source.sh PACKAGE CACHE: unpacks this system's source package into CACHE/PACKAGE. CMake runs
# this. apt works on lists of its own in CACHE, so it needs no root and changes nothing else.
set -eu
package=$1
cache=$2

mkdir -p "$cache/apt/lists/partial" "$cache/apt/parts"
private_apt() {
  apt-get -qq -o Dir::Etc::SourceList="$cache/apt/sources.list" \
    -o Dir::Etc::SourceParts="$cache/apt/parts" -o Dir::State::Lists="$cache/apt/lists" \
    -o Dir::Cache="$cache/apt" -o APT::Sandbox::User="$(id -un)" -o Acquire::Retries=3 "$@"
}

# The sources come from wherever the binaries of this release do.
. /etc/os-release
# shellcheck disable=SC2016 # These variables are apt's.
apt-get indextargets --no-release-info --format 'deb-src $(REPO_URI) $(RELEASE) $(COMPONENT)' \
  'Created-By: Packages' "Release: $VERSION_CODENAME" | sort -u >"$cache/apt/sources.list"

draft=$(mktemp -d "$cache/draft.XXXXXX")
trap 'rm -rf "$draft"' EXIT
cd "$draft"
private_apt source "$package" >/dev/null 2>&1 || {
  # Another publisher's repository may have no sources, which must not stop the rest.
  private_apt update || true
  private_apt source "$package" >/dev/null
}
mv "$draft"/*/ "$cache/$package"
