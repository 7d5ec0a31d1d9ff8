// Bundles src into the one file that the jar serves. That file is checked in, so that building the jar needs no Node.
// With --check it writes nothing, and fails if the file is out of date.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';

/** Every page load carries the script. */
const LIMIT = 8 * 1024;
const served = new URL('../addon/core/src/main/resources/META-INF/resources/VAADIN/typed-router.js', import.meta.url);

const [{ text }] = buildSync({
  entryPoints: [fileURLToPath(new URL('src/start.js', import.meta.url))],
  bundle: true,
  minify: true,
  format: 'esm',
  target: 'es2022',
  banner: { js: '// Typed Router for Vaadin. Generated from frontend/src by "npm run bundle".' },
  write: false,
}).outputFiles;

/** @param {string} message */
function fail(message) {
  console.error(message);
  process.exit(1);
}

if (!process.argv.includes('--check')) writeFileSync(served, text);
if (!existsSync(served) || readFileSync(served, 'utf8') !== text) fail('The served script is out of date. Run "npm run bundle" in frontend.');

const size = gzipSync(text).length;
if (size > LIMIT) fail(`The browser script is ${size} bytes gzipped, ${size - LIMIT} over the limit of ${LIMIT}.`);
console.log(`The browser script is ${size} bytes gzipped; the limit is ${LIMIT}.`);
