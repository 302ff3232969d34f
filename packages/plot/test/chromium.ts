import { existsSync } from 'node:fs';
import { chromium } from 'playwright-core';

export const executablePath = [process.env.CHROMIUM_PATH, '/usr/bin/chromium', chromium.executablePath()].find(
  (path) => path && existsSync(path),
);

export const skipsBrowser = !executablePath && !process.env.RESTWAVE_REQUIRE_BROWSER;
