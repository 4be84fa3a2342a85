name: Release

on:
  push:
    tags: ["v*"]

permissions:
  contents: write

jobs:
  release:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      # HACS installs the tag's own files, so nothing can correct the version later.
      - name: Check the tag against the manifest
        run: |
          manifest=custom_components/lumissil/manifest.json
          version=$(python3 -c 'import json, sys; print(json.load(sys.stdin)["version"])' < "$manifest")
          if [ "$GITHUB_REF_NAME" != "v$version" ]; then
            echo "::error file=$manifest::The tag is $GITHUB_REF_NAME, but the manifest's version is $version. Nothing was released. Delete the tag, commit the right version, and tag that commit."
            exit 1
          fi
      - run: scripts/package --url "$GITHUB_SERVER_URL/$GITHUB_REPOSITORY"
      - run: gh release create "$GITHUB_REF_NAME" dist/lumissil.zip --generate-notes --verify-tag
        env:
          GH_TOKEN: ${{ github.token }}
