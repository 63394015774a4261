#!/usr/bin/env bash
# npm run test:minimal-root [-- packages|setup|source]
#
# Proves rpat in a new minimal Debian 12, made with debootstrap. Needs root.
#   packages  the .tar.gz, the VSIX's program and the .deb in dist/ run with nothing added
#   setup     with only Node and git added, a clone installs what the build needs and configures
#   source    with only Node and git added, `npm start` and `npm test` pass in a clone
set -euo pipefail
cd "$(dirname "$0")/.."

proof=${1:-packages}
case $proof in
  packages | setup | source) ;;
  *) echo "Choose packages, setup or source." >&2 && exit 2 ;;
esac
if [ "$(id -u)" != 0 ]; then
  echo "debootstrap and chroot need root." >&2 && exit 2
fi

root=$(mktemp -d /var/tmp/rpat-root-XXXXXX)
chmod 755 "$root"
trap 'rm -rf --one-file-system "$root"' EXIT

# Runs a shell command in the root. Its mounts are private, and go away when it ends.
inside() {
  local proxies=()
  mapfile -t proxies < <(env | grep -iE '^((https?|no)_proxy|npm_config_registry)=')
  # shellcheck disable=SC2016
  unshare --mount sh -c 'mount -t proc proc "$0/proc" && mount --rbind /dev "$0/dev" &&
                         exec chroot "$0" "$@"' "$root" \
    env -i HOME=/root PATH=/usr/local/bin:/usr/bin:/usr/sbin LANG=C.UTF-8 "${proxies[@]}" \
    bash -euo pipefail -c "$1"
}

copy_in() {
  for path in "$@"; do
    if [ -e "$path" ]; then cp -RL --parents "$path" "$root"; fi
  done
}

make_root() {
  if ! command -v debootstrap > /dev/null; then
    apt-get -qq update && apt-get -qq install --yes --no-install-recommends debootstrap
  fi
  echo "== Making a minimal Debian 12 in $root"
  # The mirror that this machine uses, or else debootstrap's own.
  local mirror
  # shellcheck disable=SC2016
  mirror=$(apt-get indextargets --format '$(REPO_URI)' 'Label: Debian' | sed -n 1p)
  debootstrap --variant=minbase bookworm "$root" ${mirror:+"$mirror"} > /dev/null
  copy_in /etc/hosts /etc/ssl/certs/ca-certificates.crt
  apt-config dump | grep -E '^Acquire::https?::' > "$root/etc/apt/apt.conf.d/90network" || true
}

# The program at $1 analyses a sample and writes its report.
main_job() {
  inside "cd \$(mktemp -d) && $1 run /samples/ntds.rpat | sed -n 1,4p &&
          $1 report /samples/ntds.rpat -o out > /dev/null && test -s out/report.html"
}

prove_packages() {
  cp -R samples "$root/"
  mkdir "$root/opt/archive" "$root/opt/vsix"
  tar -xzf dist/rpat-*.tar.gz -C "$root/opt/archive" --strip-components 1
  local vsix=$PWD/dist/rpat.vsix
  (cd "$root/opt/vsix" && cmake -E tar xf "$vsix")
  cp dist/rpat_*.deb "$root/opt/"

  echo "== The .tar.gz"
  main_job /opt/archive/bin/rpat
  echo "== The VSIX's program"
  main_job "/opt/vsix/extension/bin/$(ls "$root/opt/vsix/extension/bin")/rpat"
  echo "== The .deb"
  inside "apt-get -qq update && apt-get -qq install --yes --no-install-recommends /opt/*.deb > /dev/null"
  main_job rpat
}

# Debian 12's own Node is too old, so the root gets this machine's.
add_node_git_and_clone() {
  local prefix
  prefix=$(dirname "$(dirname "$(node -p process.execPath)")")
  mkdir -p "$root/usr/local/lib/node_modules"
  cp "$prefix/bin/node" "$root/usr/local/bin/"
  cp -R "$prefix/include/node" "$root/usr/local/include/"
  cp -R "$prefix/lib/node_modules/npm" "$root/usr/local/lib/node_modules/"
  ln -s ../lib/node_modules/npm/bin/npm-cli.js "$root/usr/local/bin/npm"
  ln -s ../lib/node_modules/npm/bin/npx-cli.js "$root/usr/local/bin/npx"
  echo "cafile=/etc/ssl/certs/host.pem" > "$root/root/.npmrc"
  cp /etc/ssl/certs/ca-certificates.crt "$root/etc/ssl/certs/host.pem"

  inside "apt-get -qq update && apt-get -qq install --yes --no-install-recommends git > /dev/null"
  git bundle create --quiet "$root/opt/rpat.bundle" HEAD
  inside "git -c advice.detachedHead=false clone --quiet /opt/rpat.bundle /root/rpat"
}

make_root
case $proof in
  packages) prove_packages ;;
  setup)
    add_node_git_and_clone
    inside "cd /root/rpat && npm run build -- rpat_pages"
    ;;
  source)
    add_node_git_and_clone
    inside "cd /root/rpat && npm start && npm test"
    ;;
esac
echo "The proof of $proof passed."
