name: Site

on:
  push:
    branches: [main]
  workflow_dispatch: # The release workflow starts it with this event.

permissions:
  contents: read

concurrency: site

jobs:
  build:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
          fetch-depth: 0 # for the tags
      - uses: actions/setup-python@v7
        with:
          python-version: "3.13"
      - run: python -m pip install --upgrade pip
      - run: python -m pip install --group docs .
        env:
          DAYFRAC_NO_EXTENSIONS: "1"
      # Check PyPI as well as the tags, because a tag's release may have failed.
      - run: |
          options=(--repository "$GITHUB_SERVER_URL/$GITHUB_REPOSITORY")
          if [[ $(git tag --list 'v*') ]] && python -m pip index versions --pre dayfrac; then
            options+=(--released)
          fi
          python scripts/build_site.py site "${options[@]}"
      - uses: actions/upload-pages-artifact@v5
        with:
          path: site

  publish:
    needs: build
    runs-on: ubuntu-latest
    environment:
      name: github-pages
      url: ${{ steps.pages.outputs.page_url }}
    permissions:
      pages: write
      id-token: write # Lets Pages verify where the site came from.
    steps:
      - id: pages
        uses: actions/deploy-pages@v5
