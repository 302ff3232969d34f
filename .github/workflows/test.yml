name: Test

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    timeout-minutes: 60
    env:
      CHROMIUM_PATH: /usr/bin/google-chrome
      RESTWAVE_REQUIRE_BROWSER: 1
      # The datasets that `restwave fetch` has. Tests on other public files skip.
      RESTWAVE_REQUIRE_DATA: eegmmidb,eegmat,nrem,meg-avalanches,fsaverage
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - run: echo "RESTWAVE_DATA=$HOME/restwave-data" >> "$GITHUB_ENV"
      - uses: actions/cache@v4
        with:
          path: ~/restwave-data
          key: data-${{ hashFiles('packages/io/src/node/datasets/*.ts', '.github/workflows/test.yml') }}
          restore-keys: data-
      - run: npm run build
      - name: Fetch the public data that is not in the cache
        run: |
          restwave="node packages/cli/bin/restwave.js"
          $restwave fetch eegmmidb --subjects 1,2,3,4,5,26,79
          $restwave fetch eegmat --subjects 0,1,2,3,4,5,6,7,8,9,10,11
          $restwave fetch nrem
          $restwave fetch meg-avalanches
          $restwave fetch fsaverage
      - run: npm test
      - run: npm run test:e2e
