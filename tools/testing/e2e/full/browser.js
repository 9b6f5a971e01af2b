// Drives headless Chromium for test_page.py. Each line of stdin is the JSON of an expression over
// `page`; its value goes to stdout as a line of JSON.
"use strict";

const readline = require("readline");
const puppeteer = require("puppeteer-core");
const markdown = require("markdown-it")({ html: true, linkify: true });

async function main() {
  const browser = await puppeteer.launch({
    executablePath: process.argv[2],
    pipe: true,
    args: [
      "--host-resolver-rules=MAP * ~NOTFOUND",
      // Chromium's sandbox refuses to start as root, which is how containers run.
      ...(process.getuid() === 0 ? ["--no-sandbox"] : []),
    ],
  });
  const page = await browser.newPage();
  await page.setViewport({ width: 1400, height: 900 });
  await page.setOfflineMode(true);
  const events = [];
  page.on("request", (request) => events.push(request.url()));
  page.on("console", (message) => events.push(message.text()));
  page.on("pageerror", (error) => events.push(error.message));
  for await (const line of readline.createInterface({ input: process.stdin })) {
    const run = new Function("page", "events", "markdown", `return ${JSON.parse(line)}`);
    try {
      console.log(JSON.stringify({ value: await run(page, events, markdown) }));
    } catch (error) {
      console.log(JSON.stringify({ error: error.message }));
    }
  }
  await browser.close();
}

main();
