// A workbook beside openpyxl, which reads it and writes it again in its streaming modes. Needs Debian's python3-openpyxl.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { folder, measure, measureInTurn, toLocal } from './process.js';
import { report } from './report.js';

const WRITE = `
import sys, zipfile, openpyxl
def write(path, count):
    book = openpyxl.Workbook(write_only=True)
    sheet = book.create_sheet()
    sheet.append(['Nr', 'Ost', 'Nord', 'Höhe', 'Code'])
    for i in range(count):
        east, north = 418000 + i * 0.7548776662 % 1 * 4000, 5787000 + i * 0.569840291 % 1 * 4000
        sheet.append([i + 1, round(east, 3), round(north, 3), 100 + i % 997 / 100, 'GP'])
    book.save(path)
write(sys.argv[1], 300000)
write(sys.argv[2] + '.xlsx', 50)
empty = ''.join(f'<row r="{r}">' + ''.join(f'<c r="{c}{r}" s="0"/>' for c in 'ABCD') + '</row>' for r in range(52, 1000052))
with zipfile.ZipFile(sys.argv[2] + '.xlsx') as small, zipfile.ZipFile(sys.argv[2], 'w', zipfile.ZIP_DEFLATED) as large:
    for name in small.namelist():
        large.writestr(name, small.read(name).replace(b'</sheetData>', empty.encode() + b'</sheetData>'))
`;
const COPY = `
import sys, openpyxl
book = openpyxl.Workbook(write_only=True)
sheet = book.create_sheet()
for row in openpyxl.load_workbook(sys.argv[1], read_only=True).active.iter_rows(values_only=True):
    sheet.append(row)
book.save(sys.argv[2])
`;

const [points, empty] = ['points.xlsx', 'empty.xlsx'].map((name) => join(folder, name));
const made = spawnSync('/usr/bin/python3', ['-c', WRITE, points, empty], { encoding: 'utf8' });
if (made.status !== 0) throw new Error(made.stderr);
const [ours, peer] = measureInTurn(
  [toLocal(points), ['/usr/bin/python3', '-c', COPY, points, join(folder, 'result')]],
  3,
);

report('Workbook of 300,000 points: Sitegrid', ours.seconds, 's');
report('Workbook of 300,000 points: openpyxl', peer.seconds, 's');
report('  times as fast', peer.seconds / ours.seconds, '', { atLeast: 2 });
report('  memory', ours.megabytes, 'MB');
report('50 points above 1,000,000 formatted empty rows', measure(toLocal(empty)).seconds, 's', { atMost: 3 });
