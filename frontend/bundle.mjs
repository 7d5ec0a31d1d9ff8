// Bundles src into the scripts of the jar. They are checked in, so that building the jar needs no Node.
// With --check it writes nothing, and fails if one is out of date.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';

const resources = new URL('../addon/core/src/main/resources/', import.meta.url);

/** Every page load carries the first. The second goes only to a page of another site that uses the router, the third to one with input to look after, and the fourth to one with drafts. */
const SCRIPTS = /** @type {const} */ ([
  { source: 'src/start.js', target: 'META-INF/resources/VAADIN/typed-router.js', format: 'esm', limit: 8 * 1024 },
  { source: 'src/embedded/start.js', target: 'org/vaadin/addons/typedrouter/flow/typed-router-embedded.js', format: 'iife', limit: 3 * 1024 },
  { source: 'src/input/start.js', target: 'org/vaadin/addons/typedrouter/flow/typed-router-input.js', format: 'iife', limit: 2 * 1024 },
  { source: 'src/drafts/start.js', target: 'org/vaadin/addons/typedrouter/flow/typed-router-drafts.js', format: 'iife', limit: 2 * 1024 },
]);

/** @param {string} message */
function fail(message) {
  console.error(message);
  process.exit(1);
}

for (const { source, target, format, limit } of SCRIPTS) {
  const served = new URL(target, resources);
  const [{ text }] = buildSync({
    entryPoints: [fileURLToPath(new URL(source, import.meta.url))],
    bundle: true,
    minify: true,
    format,
    target: 'es2022',
    banner: { js: '// Typed Router for Vaadin. Generated from frontend/src by "npm run bundle".' },
    write: false,
  }).outputFiles;

  if (!process.argv.includes('--check')) writeFileSync(served, text);
  if (!existsSync(served) || readFileSync(served, 'utf8') !== text) fail(`${target} is out of date. Run "npm run bundle" in frontend.`);

  const size = gzipSync(text).length;
  if (size > limit) fail(`${source} is ${size} bytes gzipped, ${size - limit} over the limit of ${limit}.`);
  console.log(`${source} is ${size} bytes gzipped; the limit is ${limit}.`);
}
