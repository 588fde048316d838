import { test } from 'vitest';
import { expectWithin, projectOf } from '../../../fixtures/helpers';
import { resolve } from './resolve';
import { operationOf } from './operation';
import { conversionContext } from './context';
import { composeTransform } from './transform';

test.each(['bfr', 'kristensen'])(
  'near the centroid, %s scales and turns by its parameters',
  async (method) => {
    const context = conversionContext(
      await projectOf({ method, agreedScale: '0.999656067', rotation: '30' }),
    );
    const info = { middle: { first: 420123120, second: 5789123000 }, order: 'en', unit: 'mm' };
    const plan = resolve(
      context,
      await operationOf(context.site, {}, {}),
      info,
      { rows: false, misfit: 'warn', similarityOnly: false },
      {},
    );
    const move = composeTransform(context, plan).transform.near(420123120, 5789123000);
    expectWithin(move.factor, 1 / 0.999656067, 1e-9);
    expectWithin(move.rotation, 30, 1e-7);
    expectWithin(Math.hypot(move.toX, move.toY), 0, 1e-4);
  },
);
