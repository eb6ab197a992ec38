name: Release

on:
  push:
    tags: ["v*"]
  workflow_dispatch: # builds and tests the wheels, and publishes nothing

permissions:
  contents: read

jobs:
  tests:
    uses: ./.github/workflows/ci.yml # zizmor: ignore[self-repository]

  sources: # Builds the sdist, and the pure wheel that pip uses if no compiled one fits.
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - run: python3 scripts/prepare_release.py "$GITHUB_SERVER_URL/$GITHUB_REPOSITORY" "$TAG"
        env:
          TAG: ${{ github.ref_type == 'tag' && github.ref_name || 'v0.0.0' }}
      - run: pipx run build && pipx run twine check --strict dist/*
        env:
          DAYFRAC_NO_EXTENSIONS: "1"
      - uses: actions/upload-artifact@v7
        with:
          name: dist-sources
          path: dist/*

  wheels:
    needs: sources
    runs-on: ${{ matrix.runner }}
    strategy:
      fail-fast: false
      matrix:
        runner:
          - ubuntu-latest
          - ubuntu-24.04-arm
          - macos-15-intel
          - macos-latest
          - windows-latest
          - windows-11-arm
    steps:
      - uses: actions/download-artifact@v8
        with:
          name: dist-sources
          path: sources
      - uses: actions/setup-python@v7
        with:
          python-version: "3.13"
      - run: python -m pip install "cibuildwheel>=4,<5"
      # Build from the sdist, so that each wheel has the release's version and URLs.
      - run: python -m cibuildwheel --output-dir dist sources/*.tar.gz
        shell: bash
      - uses: actions/upload-artifact@v7
        with:
          name: dist-${{ matrix.runner }}
          path: dist/*.whl

  publish:
    if: github.event_name == 'push'
    needs: [tests, sources, wheels]
    runs-on: ubuntu-latest
    environment:
      name: pypi
      url: https://pypi.org/p/dayfrac
    permissions:
      id-token: write # for trusted publishing
    steps:
      - uses: actions/download-artifact@v8
        with:
          pattern: dist-*
          path: dist
          merge-multiple: true
      - uses: pypa/gh-action-pypi-publish@release/v1

  # The site is built on main, because by default Pages does not deploy from a tag.
  site:
    needs: publish
    runs-on: ubuntu-latest
    permissions:
      actions: write # to start a workflow
    steps:
      - run: gh workflow run site.yml --repo "$GITHUB_REPOSITORY" --ref main
        env:
          GH_TOKEN: ${{ github.token }}
