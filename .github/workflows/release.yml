# A tag such as v1.2.0 builds every package and attaches them to a draft release.
name: Release

on:
  push:
    tags: ["v*"]

permissions:
  contents: write

jobs:
  release:
    runs-on: ubuntu-24.04
    # Debian 12, on which the scripts install what they lack.
    container: node:20-bookworm
    steps:
      - uses: actions/checkout@v4

      - name: Check that the tag is the version
        run: test "$GITHUB_REF_NAME" = "v$(node -p 'require("./package.json").version')"

      - run: npm run package

      - name: Draft the release
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
        run: |
          apt-get update && apt-get install --yes --no-install-recommends gh
          gh release create "$GITHUB_REF_NAME" --draft --generate-notes dist/rpat*
