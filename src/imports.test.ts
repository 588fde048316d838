import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';

test('no files import each other in a circle, not even for types or on demand', () => {
  const files = readdirSync('src', { recursive: true }).filter((name) => /(?<!\.test)\.tsx?$/.test(name));
  const imports = new Map(
    files.map((name) => [
      name.replace(/\.tsx?$/, ''),
      Array.from(
        String(readFileSync(join('src', name))).matchAll(/(?:from |import\()'(\.[^']*)'/g),
        ([, path]) => join(dirname(name), path),
      ),
    ]),
  );
  const [done, circles] = [new Set(), []];
  function visit(name, way) {
    if (way.includes(name)) circles.push([...way.slice(way.indexOf(name)), name].join(' → '));
    else if (!done.has(name)) for (const next of imports.get(name) ?? []) visit(next, [...way, name]);
    done.add(name);
  }
  for (const name of imports.keys()) visit(name, []);
  expect(done.size).toBeGreaterThan(200);
  expect(circles).toEqual([]);
});
