import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { type BrowserContextOptions, chromium, type Locator, type Page } from 'playwright-core';
import { expect, onTestFinished } from 'vitest';
import type { Sandbox } from './sandbox';

const onPath = (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, 'chromium'));
const executablePath = process.env.KASIDIT_TEST_CHROMIUM || onPath.find(existsSync);

/** Where the browser is required, as in `.ci/run`, its tests fail without it. */
export const withoutBrowser = !executablePath && !process.env.KASIDIT_TEST_NEEDS_BROWSER;
if (withoutBrowser) console.warn('The tests of the page were skipped: there is no chromium on PATH.');

/**
 * Opens an address in Chromium for as long as the test lasts. `faults` gathers what no page may do: log an error,
 * throw, open a dialog, or ask another origin for anything.
 */
export async function browse(box: Sandbox, address: string, options: BrowserContextOptions = {}) {
  if (!executablePath) throw new Error('There is no chromium on PATH. Install it, or set KASIDIT_TEST_CHROMIUM.');
  const browser = await chromium.launch({
    executablePath,
    env: box.env,
    args: ['--disable-background-networking', '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'],
  });
  onTestFinished(() => browser.close());
  const page = await browser.newPage({ viewport: { width: 1100, height: 760 }, locale: 'en-GB', ...options });
  page.setDefaultTimeout(60_000);
  const faults: string[] = [];
  const own = `${new URL(address).origin}/`;
  page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
  page.on('pageerror', (error) => faults.push(String(error)));
  page.on('dialog', (dialog) => faults.push(`dialog: ${dialog.message()}`) && dialog.dismiss());
  page.on('request', (request) => {
    if (![own, 'data:'].some((start) => request.url().startsWith(start))) faults.push(`request: ${request.url()}`);
  });
  await page.goto(address);
  return { page, faults };
}

const hasFocus = (target: Locator) => target.evaluate((element) => element === document.activeElement);

export const expectFocusOn = (target: Locator) => expect.poll(() => hasFocus(target), { timeout: 60_000 }).toBe(true);

/** Reaches a control as a person without a mouse does. */
export async function tabTo(target: Locator, key: 'Tab' | 'Shift+Tab' = 'Tab') {
  await target.waitFor();
  for (let presses = 0; !(await hasFocus(target)); presses++) {
    if (presses === 30) throw new Error(`${key} does not reach ${target}`);
    await target.page().keyboard.press(key);
  }
}

/** The page, and each block of exact text, that is wider or taller than the room that it has. */
export const clipped = (page: Page) =>
  page.evaluate(() => {
    const top = document.documentElement;
    const blocks = [...document.querySelectorAll('pre')].filter(
      (pre) => pre.scrollWidth > pre.clientWidth || pre.scrollHeight > pre.clientHeight,
    );
    return [...(top.scrollWidth > top.clientWidth ? ['the page'] : []), ...blocks.map((pre) => pre.textContent)];
  });
