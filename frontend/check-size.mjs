// Fails if the scripts, stripped as the server strips them, are too large: every page load carries them.
import { readdirSync, readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';

const LIMIT = 8 * 1024;
const folder = new URL('src/', import.meta.url);

const strip = (source) =>
  source
    .replace(/\/\*\*[\s\S]*?\*\//g, '')
    .split('\n')
    .map((line) => line.trim())
    .filter((line) => line !== '' && !line.startsWith('//') && !line.startsWith('import '))
    .map((line) => line.replace(/^export /, ''))
    .join('\n');

const served = readdirSync(folder)
  .filter((name) => name.endsWith('.js'))
  .sort()
  .map((name) => strip(readFileSync(new URL(name, folder), 'utf8')))
  .join('\n');
const size = gzipSync(served).length;

if (size > LIMIT) {
  console.error(`The browser script is ${size} bytes gzipped, ${size - LIMIT} over the limit of ${LIMIT}.`);
  process.exit(1);
}
console.log(`The browser script is ${size} bytes gzipped; the limit is ${LIMIT}.`);
