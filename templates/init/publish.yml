# Builds the site and publishes it to GitHub Pages, on every push and once a month.
#
# Once, in the repository's Settings → Pages, set Source to "GitHub Actions".
#
# Jadwal is not on PyPI. This installs the first of these that exists:
#   1. a jadwal_gen-….whl file uploaded beside locations.yaml;
#   2. the address in the repository variable JADWAL_SOURCE (git+https://…);
#   3. the public address that `jadwal init` was itself installed from, if any (see SOURCE below).
#
# GitHub stops scheduled workflows after 60 days without activity in the repository. The feeds then last
# 12 more months after the month of the last build. Enable the workflow again under Actions.
name: Publish

on:
  push:
    branches: [main, master]
  schedule:
    - cron: "17 1 1 * *"
  workflow_dispatch:

permissions:
  contents: read
  pages: write
  id-token: write

concurrency:
  group: pages
  cancel-in-progress: false

jobs:
  publish:
    runs-on: ubuntu-latest
    environment:
      name: github-pages
      url: ${{ steps.deploy.outputs.page_url }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.12"
      - name: Install Pango
        run: sudo apt-get update && sudo apt-get install -y libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0
      - name: Install Jadwal
        env:
          SOURCE: ${{ vars.JADWAL_SOURCE || 'INSTALLED_FROM' }}
        run: |
          for wheel in ./*.whl; do
            if [ -f "$wheel" ]; then SOURCE="$wheel"; fi
          done
          case "$SOURCE" in
            *.whl | *://*) python -m pip install "$SOURCE" ;;
            *) echo "::error::Upload Jadwal's .whl file, or set the variable JADWAL_SOURCE to its git address."; exit 1 ;;
          esac
      - run: jadwal build --out site
      - uses: actions/upload-pages-artifact@v3
        with:
          path: site
      - id: deploy
        uses: actions/deploy-pages@v4
