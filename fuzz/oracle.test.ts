import { expect, test } from 'vitest';
import { Refusal } from '../src/text/refusal';
import { attempt, checkContent, checkRemarks, checkSealed } from './oracle';

const refusing = (problem, source = '') => attempt(() => Promise.reject(new Refusal(problem)), source);

test('a worded refusal passes', async () => {
  expect(await refusing({ code: 'lineTooLong', line: 3 })).toEqual({
    problem: { code: 'lineTooLong', line: 3 },
  });
});

test('an exception does not, even in the shape of a refusal', async () => {
  await expect(attempt(() => null.length, '')).rejects.toThrow(TypeError);
  await expect(refusing({ code: 'failed', detail: 'x' })).rejects.toThrow('failed');
});

test('nor does a refusal without wording, or with a hole in it', async () => {
  await expect(refusing({ code: 'unheardOf' })).rejects.toThrow(TypeError);
  await expect(refusing({ code: 'lineTooLong' })).rejects.toThrow('undefined');
  await expect(refusing({ code: 'lineTooLong', line: NaN }, 'NaN')).rejects.toThrow('NaN');
});

test('a remark may quote a NaN of the file, but make none', () => {
  const remark = { code: 'otherSheets', sheet: 'NaN' };
  checkRemarks([remark], '<sheet name="NaN"/>');
  expect(() => checkRemarks([remark], '<sheet name="1"/>')).toThrow('NaN');
});

test('a result may keep a NaN of the file, but add none', () => {
  checkContent('1 NaN', '2 NaN');
  expect(() => checkContent('NaN NaN', '2 NaN')).toThrow('NaN');
});

test('what is sealed must read the same', () => {
  checkSealed([{ x: 1 }], [{ x: 1 }]);
  expect(() => checkSealed([{ x: 1 }], [{ x: 7 }])).toThrow('unnoticed');
});
