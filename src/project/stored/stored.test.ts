import { expect, test } from 'vitest';
import { expectNear } from '../../../fixtures/helpers';
import { STORED_WORK } from '../../../fixtures/stored';
import { GRID_METHODS } from '../../core/planning/grid-definition';
import { createGrid } from '../../core/planning/local-grid';
import { requireProject } from '../evaluate';
import { FORM_VERSION, toDraft } from './document';
import { fromFragment } from './link';
import { openProjectFile } from './open';
import { openDocument, parseDocument } from './parse';

test('every kind of grid has stored work to open', () => {
  expect(new Set(STORED_WORK.map(({ method }) => method))).toEqual(new Set(GRID_METHODS));
});

test('this version of the form has stored work, with stamps in every format that takes one', () => {
  const own = STORED_WORK.filter(({ file }) => JSON.parse(file).version === FORM_VERSION);
  expect(new Set(own.map(({ method }) => method))).toEqual(new Set(GRID_METHODS));
  expect(new Set(own.flatMap(({ stamped }) => Object.keys(stamped)))).toEqual(
    new Set(['dxf', 'xml', 'las', 'ifc']),
  );
});

test.each(STORED_WORK)(
  '$name of $version opens whole, with the same coordinates under another geoid',
  async (work) => {
    const drafts = [
      await openProjectFile(new Blob([work.file])),
      await openProjectFile(new Blob([work.report])),
      toDraft(parseDocument(work.storage['sitegrid.project'])),
      await openDocument(await fromFragment(work.link)),
      ...(await Promise.all(Object.values(work.stamped).map((file) => openProjectFile(new Blob([file]))))),
    ];
    for (const draft of drafts.slice(0, 3)) expect(draft.form).toMatchObject(JSON.parse(work.file).form);
    for (const draft of drafts) {
      const { grid } = await requireProject(draft, () => Promise.resolve(47));
      expect(grid.definition.method).toBe(work.method);
      expectNear(
        createGrid(grid.definition).toLocal({ east: work.east % 32e6, north: work.north }),
        { x: work.x, y: work.y },
        1e-6,
      );
    }
  },
);
