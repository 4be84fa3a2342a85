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
      - run: scripts/package --url "$GITHUB_SERVER_URL/$GITHUB_REPOSITORY" --version "$GITHUB_REF_NAME"
      - run: gh release create "$GITHUB_REF_NAME" dist/lumissil.zip --generate-notes --verify-tag
        env:
          GH_TOKEN: ${{ github.token }}
