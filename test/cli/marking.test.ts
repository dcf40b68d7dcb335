import { expect, test } from 'vitest';
import { ADDS_TWO, DOUBLE, ENDLESS, handIn, SET_FILE, TRIPLE } from '../support/class-work';
import { scratch } from '../support/scratch';
import { writeZip, zipOf } from '../support/zips';

const CASES = { 'cases/ten.in': '[N] = 10\n$RUN\n$WAIT STOP\n$PRINT G0\n', 'cases/ten.out': '20\n' };
const DAMAGED = zipOf({ 'double.t7': DOUBLE }).subarray(0, 70);
const rowsOf = (table: string) => table.trimEnd().replace(/ +/g, ' ').split('\n');

test('a problem set gives students by problems, in the table, the CSV and JUnit', () => {
  const folder = scratch({
    'a.problems': SET_FILE,
    'class.zip': zipOf({
      '山田/a.answers': handIn('y', { double: DOUBLE, triple: TRIPLE }),
      '=Bo/double.t7': ADDS_TWO,
      '=Bo/triple.t7': 'nonsense here',
      'Cy.zip': zipOf({ 'double.t7': ENDLESS, 'triple.t7': TRIPLE }),
      'Di.zip': DAMAGED,
    }),
  });
  const { status, stdout, stderr } = folder.tec7([
    'grade',
    'a.problems',
    'class.zip',
    '--csv=a.csv',
    '--junit=a.xml',
  ]);
  expect(rowsOf(stdout)).toEqual([
    'Student Solved Cases passed double triple',
    '=Bo 0 1 1/2 error',
    'Cy 1 2 0/2 2/2',
    'Di 0 0 - -',
    '山田 2 4 2/2 2/2',
  ]);
  expect([status, stderr]).toEqual([
    1,
    expect.stringMatching(/class.zip\/Di.zip: the zip is damaged.*1 of 4 solved/s),
  ]);
  expect(String(folder.read('a.csv')).split('\r\n').slice(1, 4)).toEqual([
    `"'=Bo",0,1,1,0,""`,
    '"Cy",1,2,0,2,""',
    expect.stringMatching(/^"Di",0,0,"","",".*damaged/),
  ]);
  expect(String(folder.read('a.xml'))).toContain(
    '<testcase classname="Cy" name="double"><failure message="n=2: did not halt',
  );
  expect(folder.list()).toEqual(['a.csv', 'a.problems', 'a.xml', 'class.zip']);
});

test('files named one by one keep their students, and a class that passes gives status 0', () => {
  const all = handIn('', { double: DOUBLE, triple: TRIPLE });
  const folder = scratch({ 'a.problems': SET_FILE, 'in/Ann/a.answers': all, 'in/Bo/a.answers': all });
  const { status, stdout } = folder.tec7(['grade', 'a.problems', 'in/Ann/a.answers', 'in/Bo']);
  expect([status, rowsOf(stdout).slice(1)]).toEqual([0, ['Ann 2 4 2/2 2/2', 'Bo 2 4 2/2 2/2']]);
});

test('with a folder of cases, a zip is the folder that it holds', () => {
  const files = {
    'Ann/a.t7': DOUBLE,
    'Ann/a.bin': 'x',
    'Bo/b.t7': ADDS_TWO,
    'Cy/c.pdf': '',
    '.old/d.t7': DOUBLE,
    '__MACOSX/._a.t7': '',
  };
  const unpacked = Object.fromEntries(
    Object.entries(files).map(([path, contents]) => [`in.zip/${path}`, contents]),
  );
  const [asZip, asFolder] = [{ 'in.zip': zipOf(files) }, unpacked].map((given) =>
    scratch({ ...CASES, ...given }).tec7(['grade', 'cases', 'in.zip']),
  );
  expect(asZip).toEqual(asFolder);
  expect(rowsOf(asZip.stdout)).toHaveLength(3);
});

test('a zip in a folder is opened too, and a damaged one fails alone', () => {
  const folder = scratch({ ...CASES, 'in/Ann.zip': zipOf({ 'a.t7': DOUBLE }), 'in/Bo.zip': DAMAGED });
  const { status, stdout } = folder.tec7(['grade', 'cases', 'in']);
  expect([status, ...rowsOf(stdout).slice(1)]).toEqual([
    1,
    'in/Ann.zip/a.t7 1 1 6 18',
    expect.stringMatching(/^in\/Bo.zip 0 1 0 in\/Bo.zip: the zip is damaged/),
  ]);
});

test.each([
  [['cases', 'locked.zip'], /locked.zip: the zip is encrypted/],
  [['a.problems', 'locked.zip'], /locked.zip: the zip is encrypted/],
  [['a.problems', 'in.zip', '--seconds=9'], /--seconds cannot be used with a problem set/],
  [['a.problems', 'in.zip', '--csv=in.zip'], /would overwrite/],
  [['cases', 'in.zip', '--csv=in.zip'], /would overwrite/],
])('grade %j is refused', (args, reason) => {
  const folder = scratch({
    ...CASES,
    'a.problems': SET_FILE,
    'in.zip': zipOf({ 'double.t7': DOUBLE }),
    'locked.zip': writeZip([{ name: 'double.t7', flags: 1 }]),
  });
  const { status, stdout, stderr } = folder.tec7(['grade', ...args]);
  expect([status === 0, stdout, stderr]).toEqual([false, '', expect.stringMatching(reason)]);
});
