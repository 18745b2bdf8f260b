// Reads a report from disk as a referee would, at desktop and at phone width.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";

const [folder, screenshots] = process.argv.slice(2);
assert(folder, "usage: .ci/browser-test RUN_FOLDER [SCREENSHOT_FOLDER]");
const address = pathToFileURL(resolve(folder, "index.html")).href;
const claims = JSON.parse(readFileSync(resolve(folder, "claims.json"), "utf8"));
const scenarios = JSON.parse(readFileSync(resolve(folder, "run.json"), "utf8")).scenarios;

async function read(browser, name, viewport) {
  const page = await (await browser.newContext({ viewport, offline: true })).newPage();
  const problems = [];
  page.on("request", (request) => {
    if (!/^(data|blob):/.test(request.url()) && !request.url().startsWith(address)) {
      problems.push(`request to ${request.url()}`);
    }
  });
  // The page's own policy would block a request before it is made, and say so here.
  page.on("console", (message) => message.type() === "error" && problems.push(message.text()));
  page.on("pageerror", (error) => problems.push(error.message));
  const look = async (view) => {
    const overflow = await page.evaluate(() => document.documentElement.scrollWidth - innerWidth);
    assert(overflow <= 0, `${view} is ${overflow}px wider than a ${name}`);
    if (screenshots) await page.screenshot({ path: resolve(screenshots, `${name}-${view}.png`) });
  };
  const drawn = (image) => image.evaluate((element) => element.decode().then(() => element.naturalWidth > 0));

  await page.goto(address);
  assert.equal(await page.locator("#front h1").innerText(), "The claim ledger");
  assert.deepEqual(
    await page.locator(".claim > div > .badge").allInnerTexts(),
    claims.map((claim) => claim.verdict),
  );
  await look("ledger");

  await page.locator(".claim .to-figure").first().click();
  const figure = page.locator("figure:target");
  assert(await drawn(figure.locator("img")), "the claim's figure is blank");
  const top = (await figure.boundingBox()).y;
  assert(top > -2 && top < viewport.height, "the claim's figure is not in view");
  await look("figure");

  const [download] = await Promise.all([page.waitForEvent("download"), figure.getByText("Data as CSV").click()]);
  assert(readFileSync(await download.path(), "utf8").split("\n").length > 2, "the figure has no data");

  await figure.getByText("Scenario", { exact: true }).click();
  assert(await drawn(page.locator(".test-result .drawing").first()), "the scenario does not show its figure");
  await look("scenario");
  await page.locator(".test-result a[href^='#claim-']").first().click();
  await page.locator(".claim:target").waitFor();

  await page.getByText("Browse in Allure").click();
  await page.locator(".node__title").filter({ hasText: "Section" }).first().click();
  const counts = await page.locator(".status-toggle__item .y-label").allInnerTexts();
  const listed = counts.map(Number).reduce((a, b) => a + b, 0);
  assert.equal(listed, scenarios.length, "Allure counts other scenarios than the run");
  await look("tree");
  await page.locator(".side-nav__link").filter({ hasText: "Summary" }).click();
  await page.locator("#front h1").waitFor();

  assert.deepEqual(problems, []);
}

const browser = await chromium.launch({
  executablePath: process.env.CHROMIUM,
  args: ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update", "--disable-sync"],
});
try {
  await read(browser, "desktop", { width: 1280, height: 900 });
  await read(browser, "phone", { width: 390, height: 800 });
  console.log("The report opens from disk, leads from a claim to its figure, and makes no outside request.");
} finally {
  await browser.close();
}
