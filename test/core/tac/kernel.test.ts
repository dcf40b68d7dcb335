// Our kernel's system calls. The numbers are those that TacOS 4.0.2 gives, where it does not panic.
import { describe, expect, test } from 'vitest';
import { demoCardItems } from '../../../core/machines/tec7/demo-card.precomputed';
import { kernel } from '../../../core/machines/tec7/kernel/kernel.precomputed';
import { withKernel } from '../../../core/machines/tec7/kernel/launch';
import { cardWith } from '../../../core/parts/card/contents';
import { blankDisk } from '../../../core/parts/card/disk';
import { Volume } from '../../../core/parts/card/volume';
import { boardWith } from '../../support/boards';
import { assembledExe, cmmMain, compiled, runHosted } from '../../support/hosted';

const run = (body: string, setting = {}, globals = '') =>
  runHosted(compiled(cmmMain(body, globals)), setting);
const fileOn = (card, path: string) => Buffer.from(new Volume(card).extract(path)[0].bytes);

describe('a process', () => {
  test('gets its arguments and environment, and gives its status', () => {
    const body = `for (int i = 0; argv[i] != null; i = i + 1) printf("[%s]", argv[i]);
      printf("%s %d", envp[0], ord(envp[1] == null)); exit(argc - 300);`;
    const long = 'x'.repeat(400);
    expect(run(body, { args: ['a b', '', long] })).toMatchObject({
      output: `[p][a b][][${long}]PWD=/ 1`,
      status: -296,
      fault: undefined,
    });
  });

  test('runs beside its children, waits for each, and learns of their faults only by status', () => {
    const child = cmmMain(
      `if (argv[1][0] == 'z') return 1 / st[0];
      if (argv[1][0] == 's') for (int i = 0; i < 200; i = i + 1) for (int j = 0; j < 1000; j = j + 1) st[1] = j;
      printf("%s%s ", argv[1], envp[0]); return ord(argv[1][0]);`,
    );
    const card = cardWith([{ path: 'BIN/C.EXE', bytes: compiled(child).exe }]);
    const body = `exec("/bin/c.exe", slow, env); exec("/bin/c.exe", quick, env);
      wait(st); P(st[0]); wait(st); P(st[0]); exec("/bin/c.exe", zero, env); wait(st); P(st[0]); P(wait(st));
      P(exec("/none", slow, env)); P(exec("/bin", slow, env)); exec("/bin/c.exe", slow, env);`;
    const tables =
      'char[][] slow = {"c", "s", null}, quick = {"c", "q", null}, zero = {"c", "z", null}, env = {"E", null};';
    expect(run(body, { card }, tables)).toMatchObject({
      output: 'qE 113 sE 115 -22 -17 -2 -15 sE ',
      status: 0,
      fault: undefined,
    });
  });

  test('the table of processes fills, and every frame and record comes back', () => {
    const card = cardWith([{ path: 'C.EXE', bytes: assembledExe('LD G0,#1 | LD G1,#7 | SVC').exe }]);
    const body = `for (int round = 0; round < 40; round = round + 1) {
        int n = 0; while ((st[1] = exec("/c.exe", argv, envp)) == 0) n = n + 1;
        while (wait(st) == 0) n = n + st[0];
        if (round % 39 == 0) { P(n); P(st[1]); } }`;
    expect(run(body, { card }).output).toBe('48 -13 48 -13 ');
  });

  test('sleeps for at least the time, and little more', () => {
    const idle = run('').seconds;
    const slept = run('for (int i = 0; i < 20; i = i + 1) sleep(20); sleep(95);').seconds - idle;
    expect([slept >= 0.49, slept < 0.53]).toEqual([true, true]);
    expect(run('P(sleep(-1)); P(sleep(0));').output).toBe('-12 0 ');
  });

  test('has over 40,000 bytes of heap', () => {
    const body = `for (int i = 0; i < 40; i = i + 1) { char[] m = malloc(1000); m[0] = m[256] = m[512] = m[768] = 'x'; }`;
    expect(run(body)).toMatchObject({ status: 0, fault: undefined });
  });

  test('may use the ports only with I/O privilege', () => {
    const code = 'IN G1,0x1e | LD G0,#1 | SVC';
    expect([runHosted(assembledExe(code, true)).status, runHosted(assembledExe(code)).status]).toEqual([
      1, -23,
    ]);
  });

  test.each([
    ['P(5 / st[0]);', -22, /^p.cmm:10: .* division by zero/],
    ['int[] none = null; none[1] = 1;', -25, /^p.cmm:10: .* memory violation at 0002H/],
    ['int[] odd = _iToA(0x4001); P(odd[0]);', -25, /odd address 4001H/],
    ['ttyRead(null, 9);', -25, /memory violation at 0000H/],
    ['P(down(1));', -26, /stack overflow/],
    [
      'for (int at = 0x2000; at != -1024; at = at + 256) { char[] p = _iToA(at); p[0] = b[0]; }',
      -19,
      /no memory is left/,
    ],
    ['while (true) ttyRead(b, 9);', -29, /after the end of its input/],
  ])('is stopped for %s', (body, status, fault) => {
    expect(run(body, { input: 'a\n' }, 'int down(int n) { return down(n + 1) * n; }')).toMatchObject({
      status,
      fault: expect.stringMatching(fault),
    });
  });

  test.each([
    ['NO | HALT', -23, 'at 0002H: a privileged instruction'],
    ['LD G0,#17 | SVC', -21, 'no system call'],
    ['LD G0,0x8000', -25, 'no memory at 8000H'],
  ])('is stopped for %s', (code, status, fault) => {
    expect(runHosted(assembledExe(code))).toMatchObject({ status, fault: expect.stringContaining(fault) });
  });

  test('is refused if it cannot start', () => {
    const { exe } = assembledExe('NO | x: DW 1');
    const start =
      (file, launch = {}) =>
      () =>
        withKernel(file, { revision: 'v2', argv: [], ...launch });
    const huge = new Uint8Array(0xf000);
    huge.set([1, 8, 0xef, 0]);
    expect(start(exe.subarray(0, 600))).toThrow('cut short');
    expect(start(new Uint8Array())).toThrow('not an .exe');
    expect(start(huge)).toThrow('are free beside the kernel');
    expect(start(exe, { argv: ['x'.repeat(500)] })).toThrow('too long');
    expect(start(exe, { revision: 'v1' })).toThrow('needs the Ver.10 TaC');
  });
});

describe('the terminal', () => {
  const reads = (mode: number, size: number, input: string) =>
    run(
      `ttyCtl(TTYCTL_SETMODE, ${mode});
      for (int n = ttyRead(b, ${size}); n > 0; n = ttyRead(b, ${size})) { ttyWrite("<", 1); ttyWrite(b, n); ttyWrite(">", 1); }`,
      { input, plainText: false },
    ).output;

  test.each([
    ['edits and echoes a line', 3, 40, '\bab\bc\x7f\td\r\nq\n', 'ab\b \bc\b \bd\r\n<ad\r\n>q\r\n<q\r\n>'],
    ['hands a line out in parts', 1, 4, 'abcdefg\nhi', '<abcd><efg\r\n><hi>'],
    ['takes Ctrl+D for the end', 1, 9, 'a\x04\x04b\n', '<a>'],
    ['uncooked, fills the buffer with every byte', 0, 3, 'a\b\n\x03\r', '<a\b\n><\x03\r>'],
    ['need not wait', 7, 9, 'late\n', ''],
  ])('%s', (_, mode, size, input, output) => expect(reads(mode, size, input)).toBe(output));

  test('loses nothing of a long input while the program is busy', () => {
    const input = Array.from({ length: 150 }, (_, i) => `line ${i}\n`).join('');
    expect(run('sleep(500); while (fgets(b, 99, stdin) != null) printf("%s", b);', { input }).output).toBe(
      input,
    );
  });
});

describe('files', () => {
  test('are written, overwritten, lengthened and read', () => {
    const card = cardWith([]);
    const body = `P(creat("/a.txt")); int fd = open("/A.TXT", O_WRONLY); P(write(fd, "hello world", 11));
      P(seek(fd, 0, 2)); P(write(fd, "XY", 2)); P(seek(fd, 1, 3)); P(write(fd, "far", 3)); P(close(fd));
      fd = open("/a.txt", O_APPEND); write(fd, "!", 1); close(fd);
      stat("/a.txt", _aToA(st)); P(st[0]); P(st[2]); P(st[3]);
      fd = open("/a.txt", O_RDONLY); P(seek(fd, 1, 8)); seek(fd, 1, 4); P(read(fd, b, 99)); P(read(fd, b, 99)); printf("%s", b);`;
    expect(run(body, { card }).output).toBe('0 11 0 2 0 3 0 32 1 7 -12 3 0 ar!');
    expect(fileOn(card, 'A.TXT').toString('latin1')).toBe(`${'heXYo world'.padEnd(65_539, '\0')}far!`);
  });

  test("give TacOS's errors", () => {
    const calls = {
      'creat("/f")': 0,
      'creat("/F")': -3,
      'creat("/a*b")': -1,
      'creat("/.x")': -1,
      'creat("/no/x")': -8,
      'creat("/f/x")': -8,
      'creat("/toolongname.text")': 0,
      'stat("/toolongn.tex", _aToA(st))': 0,
      'open("/none", O_WRONLY)': -2,
      'open("/f", O_WRONLY)': 0,
      'open("/f", O_RDONLY)': -4,
      'remove("/f")': -4,
      'read(0, b, 1)': -9,
      'close(0)': 0,
      'close(0) + 0': -6,
      'mkDir("/d")': 0,
      'mkDir("/d/e")': 0,
      'open("/d", O_WRONLY)': -9,
      'rmDir("/d")': -11,
      'remove("/d")': -10,
      'rmDir("/f")': -10,
      'remove("/none")': -8,
      'rmDir("/d/e")': 0,
      'rmDir("/d") + 0': 0,
      'rmDir("/")': -11,
      'remove("/f") + 0': 0,
    };
    const body = Object.keys(calls).map((call) => `P(${call});`);
    expect(run(body.join('\n')).output.trim().split(' ').map(Number)).toEqual(Object.values(calls));
  });

  test('a process can open four', () => {
    const body = `b[0] = '/'; for (int i = 0; i < 5; i = i + 1) { b[1] = chr(65 + i); creat(b); P(open(b, O_RDONLY)); }`;
    expect(run(body).output).toBe('0 1 2 3 -16 ');
  });

  test('a full card says so, and has its room back after a removal', () => {
    const room = new Volume(cardWith([], 8)).freeBytes;
    const card = cardWith([{ path: 'BIG', bytes: new Uint8Array(room - 2048) }], 8);
    const body = `creat("/a"); int fd = open("/a", O_WRONLY); P(write(fd, b, 1500)); P(write(fd, b, 1500));
      P(mkDir("/d")); close(fd); P(remove("/a")); P(mkDir("/d"));`;
    expect(run(body, { card }).output).toBe('1500 -7 -7 0 0 ');
    expect(new Volume(card).freeBytes).toBe(1024);
  });

  test('a bad card stops the program, but only one that uses it', () => {
    expect(run('P(1); creat("/a"); P(2);', { card: blankDisk(100) })).toMatchObject({
      output: '1 ',
      fault: expect.stringContaining('not FAT16'),
    });
  });
});

describe("the demo card's prompt", () => {
  const withFiles = (files: Record<string, Uint8Array>) => {
    const items = Object.entries(files).map(([path, bytes]) => ({ path, bytes }));
    const session = boardWith({}, cardWith([...demoCardItems(), ...items]));
    session.boot(0.2);
    return session;
  };

  test('runs C-- from BIN with arguments, and outlives faults and Ctrl+C', () => {
    const body = `if (argc == 1) { ttyCtl(TTYCTL_SETMODE, 1); open("/readme.txt", 0); while (true) ; }
      printf("%s\\n", argv[2]); return 3 / atoi(argv[1]) - 6;`;
    const { say } = withFiles({ 'BIN/P.EXE': compiled(cmmMain(body)).exe });
    expect(say('p  1 Word\r', 0.15)).toMatch(/\nWord\r\n\[exit status -3]\r\ndemo> $/);
    expect(say('p 0 x\r', 0.15)).toContain('division by zero');
    expect([say('p\r', 0.1), say('\x03', 0.05)]).toEqual(['p\r\n', '^C\r\ndemo> ']);
    expect(say('ls bin\r', 0.1)).toMatch(/^ls bin\r\nP +EXE \d+\r\ndemo> $/);
    expect(say('cat readme\r', 0.1)).toContain('small kernel');
  });

  test.each([
    ['exits at once', 'LD G0,#0 | SVC', ''],
    ['prints a number first', 'LD G0,#2 | LD G1,#42 | SVC | SVC | LD G0,#0 | SVC', '4242'],
    ['sets its own stack', 'LD SP,#0 | LD G0,#65 | PUSH G0 | POP G1 | LD G0,#1 | SVC | LD G0,#0 | SVC', 'A'],
  ])('a program for the short services that %s still has them', (_, code, output) => {
    const { say } = withFiles({ 'OLD.EXE': assembledExe(code).exe });
    expect(say('old\r', 0.1)).toMatch(new RegExp(`^old\r\n${output}\\[ended after \\d TLB misses]`));
  });
});

test("the kernel ends below the older boards' user memory", () => {
  expect(kernel().program.bytes.length).toBeLessThan(0x4000);
});
