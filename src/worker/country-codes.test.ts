import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { countryLetters } from './country-codes';

test('every country of the outlines has the letters that ICU gives it', () => {
  const world = JSON.parse(readFileSync('node_modules/world-atlas/countries-50m.json', 'utf8'));
  const numbers = world.objects.countries.geometries.flatMap(({ id }) => id ?? []);
  expect(numbers.length).toBeGreaterThan(200);
  expect(numbers.map(countryLetters)).toEqual(numbers.map((id) => new Intl.Locale(`und-${id}`).region));
  expect(countryLetters(undefined)).toBeUndefined();
});
