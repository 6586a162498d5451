name: Release

on:
  push:
    tags: ["v*"]

permissions:
  contents: read

jobs:
  tests:
    uses: ./.github/workflows/tests.yml

  hassfest:
    uses: ./.github/workflows/hassfest.yml

  release:
    needs: [tests, hassfest]
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - name: Build the zip, with this repository's address and the tag's version
        run: scripts/package --repository "$GITHUB_REPOSITORY" --version "$GITHUB_REF_NAME"
      - name: Publish it, as a pre-release unless the tag is a plain version
        env:
          GH_TOKEN: ${{ github.token }}
        run: |
          options=(--verify-tag --generate-notes)
          [[ $GITHUB_REF_NAME =~ ^v[0-9.]+$ ]] || options+=(--prerelease)
          gh release create "$GITHUB_REF_NAME" dist/commercial_display.zip "${options[@]}"
