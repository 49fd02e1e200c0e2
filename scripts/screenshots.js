// Saves every view, wide and at 360 px, light and dark, in screenshots/. Name some scenes to save only those.
// `readme` renews docs/screenshot.png.

import { FROM_DISK, launchChromium, settle } from "./browser.js";
import { root } from "./build/shell.js";

/** @type {Record<string, string>} */
const SCENES = {
  family: "family",
  together: "family?n=5&k=2&index=100&show=all&kappa=both",
  "no-measure": "family?n=5&k=1&b=35&x=0,3",
  larger: "family?n=7&k=1&index=12",
  far: "family?n=4&k=1&index=700&show=all&x=0,1000",
  eight: "family?n=8&k=1",
  broken: "family?n=4&k=1&b=3x5&x=9,1",
  number: "number",
  tribonacci: "number?text=x^3-x^2-x-1",
  carried: "number?text=1+sqrt(2cos(2pi/7))",
  liouville: "number?text=x^5-4x-1",
  periodic: "number?text=sqrt(61)",
  unread: "number?text=(-8)^(1/3)",
  roots: "gallery?table=roots",
  cubics: "gallery?table=cubics",
  measure: "measure",
  radical: "measure?kind=nthRoot&n=3&a=2",
  quadratic: "measure?kind=quadratic&C=10^9&logD=1.4",
  fraction: "fraction?kind=root&n=7&t=-19&z=19&upTo=24000&at=1309",
  sharpen: "sharpen",
  certificate: "certificate",
  gallery: "gallery",
  search: "search",
  solve: "solve",
  region: "solve?equation=|x^4-x^3y-6x^2y^2+xy^3+y^4|<=300",
  incomplete: "solve?equation=x^37-2y^37=1",
  named: "solve?kind=quartic&t=-6&bound=1000",
  denominators: "denominators?m=3&n=13&r=674&upTo=1500",
  about: "about",
};

const asked = process.argv.slice(2);
const browser = await launchChromium();
/**
 * @param {string} hash
 * @param {import("playwright-core").BrowserContextOptions} options
 * @param {import("playwright-core").PageScreenshotOptions} shot
 */
async function save(hash, options, shot) {
  const page = await browser.newPage(options);
  page.on("pageerror", (error) => console.error(hash, error));
  await page.goto(`${FROM_DISK}#/${hash}`);
  await settle(page);
  await page.screenshot(shot);
  await page.close();
}

if (asked.includes("readme")) {
  await save(
    "family",
    { viewport: { width: 1360, height: 800 } },
    { path: `${root}docs/screenshot.png` },
  );
}
for (const [name, hash] of Object.entries(SCENES).filter(
  ([name]) => !asked.length || asked.includes(name),
)) {
  for (const colorScheme of /** @type {const} */ (["light", "dark"])) {
    for (const width of [1360, 360]) {
      const path = `${root}screenshots/${name}-${width}-${colorScheme}.png`;
      await save(hash, { viewport: { width, height: 800 }, colorScheme }, { path, fullPage: true });
    }
  }
}
await browser.close();
