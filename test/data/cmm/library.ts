// C-- programs that between them call every function of the library, with what each does on TacOS 4.0.2.

export interface LibraryCase {
  readonly name: string;
  readonly source: string;
  /** Typed at the terminal. */
  readonly input?: string;
  /** What follows the program's name in argv. */
  readonly args?: readonly string[];
  /** Put in the card's root, which is the current directory. */
  readonly files?: Readonly<Record<string, string>>;
  /** All that the program sends to the terminal, stderr included, without CRs or the echo of `input`. */
  readonly prints: string;
  /** The exit status, if it is not 0. */
  readonly status?: number;
}

const ENOENT = -2;
const EBADF = -6;
const EINVAL = -12;
const EZERODIV = -22;
const EPRIVVIO = -23;
const EUSTK = -26;
const EUMODE = -27;
const EUBADF = -28;
const EUEOF = -29;
const EUSTDIO = -31;
const EUFMT = -32;
const EUNOMEM = -33;
const EUBADA = -34;

const HEADERS = ['crt0', 'ctype', 'errno', 'stdio', 'stdlib', 'string', 'syslib']
  .map((name) => `#include <${name}.hmm>\n`)
  .join('');

/** A source with every header. Backslashes are left for the C-- compiler. */
const cmm = (strings: TemplateStringsArray, ...values: string[]) => HEADERS + String.raw(strings, ...values);

const lines = (...texts: string[]) => texts.map((text) => `${text}\n`).join('');

/** Statements that must end the program with this status. They may use a.txt, which holds "abc". */
function stops(name: string, statements: string, status: number, prints = ''): LibraryCase {
  const source = cmm`
    int[] pair = {0, 1};
    char[] line = array(8);
    public int main() {
      ${statements}
      puts("went on");
      return 0;
    }`;
  return { name, source, files: { 'a.txt': 'abc' }, prints, status };
}

const STARTING: LibraryCase[] = [
  {
    name: 'main gets its arguments, and its result is the status',
    source: cmm`
      public int main(int argc, char[][] argv, char[][] envp) {
        printf("%d %s %s %d %d", argc, argv[1], argv[2], argv[3] == null, envp == environ);
        return 7;
      }`,
    args: ['one', '2'],
    prints: '3 one 2 1 1',
    status: 7,
  },
  stops('exit flushes', 'puts("kept"); exit(3);', 3, 'kept'),
  stops('_exit does not flush', 'puts("sent\\nlost"); _exit(4);', 4, 'sent\n'),
  {
    name: 'the stack is stopped short of the heap',
    // The heap is raised to near the stack, so that the recursion needs little real memory.
    source: cmm`
      int deeper(int n) { return deeper(n + 1) + 1; }
      public int main() {
        malloc(_sp() - _aToI(_alcAddr) - 1000);
        puts("room\n");
        return deeper(0);
      }`,
    prints: 'room\n',
    status: EUSTK,
  },
];

const PRINTING: LibraryCase[] = [
  {
    name: 'printf converts',
    source: cmm`
      public int main() {
        printf("%d %d %d %d\n", 0, 32767, -1, -32767 - 1);
        printf("%x %x %x %o %o %o\n", 0, 0xabc, -1, 0, 8, -1);
        printf("%c%c %s|%s|%s 100%%\n", 'o', 0x16b, "text", "", null);
        return 0;
      }`,
    prints: lines('0 32767 -1 -32768', '0 abc ffff 0 10 177777', 'ok text||(null) 100%'),
  },
  {
    name: 'printf pads, and counts',
    source: cmm`
      public int main() {
        printf("[%5d][%-5d][%05d][%-05d][%2d][%5d][%05d]\n", 42, 42, 42, 42, 12345, -42, -42);
        printf("[%04x][%4o][%3c][%-3c][%03c][%12s][%-4s][%04s][%1s]\n", 255, 8, 'a', 'b', 'c', "r", "l", "z", "long");
        int none = printf("");
        int some = printf("%5d%%%-3s\n", 1, "a");
        printf("%d %d %d\n", none, some, fprintf(stderr, "%s\n", "four"));
        return 0;
      }`,
    prints: lines(
      '[   42][42   ][00042][42   ][12345][  -42][00-42]',
      '[00ff][  10][  a][b  ][  c][           r][l   ][   z][long]',
      '    1%a  ',
      'four',
      '0 10 5',
    ),
  },
  {
    name: '%ld prints every size, and keeps its argument',
    source: cmm`
      int[][] numbers = {{0, 0}, {0, 0xffff}, {1, 0}, {0x05f5, 0xe100}, {0x8000, 0}, {0xffff, 0xffff}};
      public int main() {
        for (int i = 0; i < 6; i = i + 1) printf("%ld %ld\n", numbers[i], lToL(numbers[i]));
        printf("[%7ld][%-7ld][%07ld]\n", numbers[2], numbers[2], numbers[2]);
        return 0;
      }`,
    prints: lines(
      ...[0, 65535, 65536, 1e8, 2 ** 31, 2 ** 32 - 1].map((n) => `${n} ${n}`),
      '[  65536][65536  ][0065536]',
    ),
  },
  stops('an unknown conversion', 'printf("a%q", 1);', EUFMT, 'a'),
  stops('a format that ends in a conversion', 'printf("a%-5");', EUFMT, 'a'),
  stops('%l without d', 'printf("%lx", pair);', EUFMT),
  {
    name: 'stdout waits for a newline, a flush or a full buffer, and stderr for nothing',
    source: cmm`
      public int main() {
        puts("b");
        fputc('a', stderr);
        putchar('\n');
        fputs("c", stdout);
        fflush(stdout);
        fputs("d", stderr);
        putchar('e');
        _flushAll();
        fputs("\n", stderr);
        for (int i = 0; i < 130; i = i + 1) putchar('.');
        fputc('|', stderr);
        printf("\n%d%d%d%d%d\n", puts(""), fputs("", stderr), fflush(stderr), ferror(stdout), ferror(stdin));
        return 0;
      }`,
    prints: lines('ab', 'cde', `${'.'.repeat(128)}|..`, '00000'),
  },
  stops(
    'a null buf turns buffering off',
    'puts("a"); stdout.buf = null; printf("%c", 98); fputs("c", stderr); puts("d"); _exit(1);',
    1,
    'abcd',
  ),
  {
    name: 'perror',
    source: cmm`
      public int main() {
        open("none", O_RDONLY);
        perror("none");
        perror("");
        perror(null);
        _perror("first", ENAME);
        _perror("stack", EUSTK);
        _perror("last", EUBADA);
        _perror("below", EUBADA - 1);
        _perror("zero", 0);
        _perror("above", 1);
        return 0;
      }`,
    prints: lines(
      'none: No such file or directory',
      'No such file or directory',
      'No such file or directory',
      'first: Invalid file name',
      'stack: Stack overflow',
      'last: free: Bad address',
      'below: Undefined error',
      'zero: Undefined error',
      'above: Undefined error',
    ),
  },
];

const TERMINAL: LibraryCase[] = [
  {
    name: 'reading the terminal',
    source: cmm`
      char[] a = array(8), b = array(8), c = array(8);
      public int main() {
        char first = getchar();
        char second = fgetc(stdin);
        fgets(a, 4, stdin);
        fgets(b, 8, stdin);
        boolean ended = feof(stdin);
        fgets(c, 8, stdin);
        printf("%c %c [%s] [%s] %d [%s]", first, second, a, b, ended, c);
        return 0;
      }`,
    input: 'abcdefg\nxy\n',
    prints: 'a b [cde] [fg\n] 0 [xy\n]',
  },
  {
    name: 'the terminal calls',
    source: cmm`
      char[] line = array(8);
      public int main() {
        int count = ttyRead(line, 8);
        printf("%d %d\n", count, ttyWrite(line, 2));
        int mode = ttyCtl(TTYCTL_GETMODE, 0);
        ttyCtl(TTYCTL_SETMODE, TTYCTL_MODE_NBLOCK);
        int changed = ttyCtl(TTYCTL_GETMODE, 0);
        count = ttyRead(line, 8);
        ttyCtl(TTYCTL_SETMODE, mode);
        printf("%d %d %d\n", mode == (TTYCTL_MODE_COOKED | TTYCTL_MODE_ECHO), changed, count);
        return 0;
      }`,
    input: 'xyz\n',
    prints: lines('xy4 2', '1 4 0'),
  },
];

const FILES: LibraryCase[] = [
  {
    name: 'fgets and feof at the edges',
    source: cmm`
      char[] line = array(8);
      public int main() {
        FILE f = fopen("a.txt", "r");
        printf("%d %d\n", fgets(line, 1, f) == null, fgets(line, 0, f) == null);
        while (fgets(line, 5, f) == line) printf("[%s]%d", line, feof(f));
        printf("\n%s %d %d\n", line, feof(f), ferror(f));
        printf("%d\n", fclose(f));
        printf("%d\n", feof(fopen("empty", "r")));
        return 0;
      }`,
    files: { 'a.txt': 'one\n\nlonger\nend', empty: '' },
    prints: lines('1 1', '[one', ']0[', ']0[long]0[er', ']0[end]1', 'end 1 0', '0', '1'),
  },
  {
    name: 'every byte survives a file of several buffers',
    source: cmm`
      int[] size = array(2);
      public int main() {
        FILE f = fopen("bytes.bin", "w");
        for (int i = 0; i < 700; i = i + 1) fputc(chr(i), f);
        fclose(f);
        printf("%d %ld\n", fsize("bytes.bin", size), size);
        f = fopen("bytes.bin", "r");
        int good = 0;
        for (int i = 0; !feof(f); i = i + 1) good = good + ord(fgetc(f) == chr(i));
        printf("%d %d\n", good, fseek(f, 0, 600));
        printf("%d\n", fgetc(f));
        fseek(f, 0, 3);
        printf("%d\n", fgetc(f));
        fseek(f, 0, 700);
        printf("%d\n", feof(f));
        return 0;
      }`,
    prints: lines('0 700', '700 0', '88', '3', '1'),
  },
  {
    name: 'lengths and offsets past 16 bits',
    source: cmm`
      int[] size = array(2);
      char[] line = array(8);
      public int main() {
        fsize("big.txt", size);
        FILE f = fopen("big.txt", "r");
        fseek(f, 1, 2);
        printf("%ld %s\n", size, fgets(line, 8, f));
        return 0;
      }`,
    files: { 'big.txt': `${'.'.repeat(65536)}012345` },
    prints: '65542 2345\n',
  },
  {
    name: '"w" writes over a file and "a" after it, and both make one',
    source: cmm`
      char[] line = array(20);
      void put(char[] path, char[] mode, char[] text) {
        FILE f = fopen(path, mode);
        fprintf(f, "%s", text);
        fclose(f);
        f = fopen(path, "r");
        printf("%s\n", fgets(line, 20, f));
        fclose(f);
      }
      public int main() {
        put("a.txt", "w", "AB");
        put("a.txt", "a", "!");
        put("b.txt", "w", "new");
        put("c.txt", "a", "newer");
        FILE f = fopen("c.txt", "w");
        fputs("1234", f);
        fseek(f, 0, 1);
        fputc('-', f);
        fclose(f);
        put("c.txt", "a", "");
        return 0;
      }`,
    files: { 'a.txt': 'abcde' },
    prints: lines('ABcde', 'ABcde!', 'new', 'newer', '1-34r'),
  },
  {
    name: 'streams are flushed together, and closed in any order',
    source: cmm`
      char[] line = array(8);
      void show(FILE f, char[] path) {
        close(f.fd);
        printf("%s\n", fgets(line, 8, fopen(path, "r")));
      }
      public int main() {
        void[] top = _alcAddr;
        fclose(fopen("a", "w"));
        printf("%d\n", _alcAddr == top);
        FILE a = fopen("a", "w"), b = fopen("b", "w"), c = fopen("c", "w");
        fputs("first", a);
        fputs("third", c);
        fclose(b);
        _flushAll();
        show(a, "a");
        show(c, "c");
        return 0;
      }`,
    prints: lines('1', 'first', 'third'),
  },
  {
    name: 'fopen fails',
    source: cmm`
      void attempt(char[] path, char[] mode, int error) {
        FILE f = fopen(path, mode);
        printf("%d%d ", f == null, errno == error);
      }
      public int main() {
        attempt("none", "r", ENOENT);
        attempt("none/a", "w", EPATH);
        fopen("a.txt", "r");
        attempt("a.txt", "w", EOPENED);
        return 0;
      }`,
    files: { 'a.txt': 'abc' },
    prints: '11 11 11 ',
  },
  {
    name: 'a failed read or write is reported',
    source: cmm`
      public int main() {
        FILE f = fopen("a.txt", "r");
        close(f.fd);
        printf("%d ", feof(f));
        printf("%d ", ferror(f));
        printf("%d\n", fclose(f));
        f = fopen("a.txt", "w");
        close(f.fd);
        printf("%d ", fputc('x', f));
        printf("%d ", fflush(f));
        printf("%d %d ", ferror(f), errno == EBADF);
        f.buf = null;
        printf("%d %d\n", fputs("x", f), fputc('x', f));
        return 0;
      }`,
    files: { 'a.txt': 'abc' },
    prints: lines('1 1 1', '0 1 1 1 1 1'),
  },
  stops('fgetc past the end', 'FILE f = fopen("a.txt", "r"); for (;;) putchar(fgetc(f));', EUEOF, 'abc'),
  stops('an unknown mode', 'fopen("a.txt", "rw");', EUMODE),
  stops('writing to an input stream', 'fputs("", stdin);', EUMODE),
  stops('flushing an input stream', 'fflush(fopen("a.txt", "r"));', EUMODE),
  stops('reading an output stream', 'fgets(line, 8, stdout);', EUMODE),
  stops('a null stream', 'fprintf(null, "a");', EUBADF),
  stops('a closed stream', 'FILE f = fopen("a.txt", "r"); fclose(f); fclose(f);', EUBADF),
  stops('closing stdout', 'fclose(stdout);', EUSTDIO),
  stops('seeking on the terminal', 'fseek(stdin, 0, 0);', EBADF),
  stops('seeking past the end', 'fseek(fopen("a.txt", "r"), 0, 4);', EINVAL),
  stops('the size of no file', 'fsize("none", pair);', ENOENT),
];

const SYSTEM: LibraryCase[] = [
  {
    name: 'the file calls',
    source: cmm`
      char[] bytes = array(8);
      Stat facts = {0, 0, 0, 0};
      void show(int result) { printf("%d ", result); }
      public int main() {
        show(creat("n.txt"));
        show(creat("n.txt"));
        show(errno);
        int fd = open("n.txt", O_WRONLY);
        show(write(fd, "hello", 5));
        show(close(fd));
        show(errno);
        fd = open("n.txt", O_APPEND);
        show(write(fd, "!", 1));
        close(fd);
        fd = open("n.txt", O_RDONLY);
        show(seek(fd, 0, 3));
        show(read(fd, bytes, 8));
        show(read(fd, bytes, 8));
        close(fd);
        show(close(fd));
        stat("n.txt", facts);
        printf("%s %d %d %d ", bytes, facts.attr & 0x10, facts.lenH, facts.lenL);
        show(remove("n.txt"));
        show(stat("n.txt", facts));
        return 0;
      }`,
    prints: '0 -3 -3 5 0 -3 1 0 3 0 -6 lo! 0 0 6 0 -2 ',
  },
  {
    name: 'directories',
    source: cmm`
      Dir entry = {null, 0, 0, 0, 0};
      Stat facts = {0, 0, 0, 0};
      public int main() {
        entry.name = cMalloc(12);
        printf("%d\n", mkDir("d"));
        creat("d/abcdefgh.txt");
        creat("d/gone");
        FILE f = fopen("d/x", "w");
        for (int i = 0; i < 300; i = i + 1) fputc('x', f);
        fclose(f);
        remove("d/gone");
        int fd = open("d", O_RDONLY);
        while (readDir(fd, entry) > 0) printf("[%s] %x %d %d\n", entry.name, entry.attr & 0x10, entry.lenH, entry.lenL);
        stat("d/x", facts);
        printf("%d %d\n", entry.clst == facts.clst, readDir(fd, entry));
        close(fd);
        printf("%d %d\n", readDir(fd, entry), rmDir("d"));
        remove("d/x");
        remove("d/abcdefgh.txt");
        printf("%d\n", rmDir("d"));
        return 0;
      }`,
    prints: lines(
      '0',
      '[.          ] 10 0 0',
      '[..         ] 10 0 0',
      '[ABCDEFGHTXT] 0 0 0',
      '[X          ] 0 0 300',
      '1 0',
      '-6 -11',
      '0',
    ),
  },
  {
    name: 'the current directory',
    source: cmm`
      Stat facts = {0, 0, 0, 0};
      void go(char[] path) {
        errno = 0;
        boolean failed = chDir(path);
        printf("%d %d %s\n", failed, errno, getWd());
      }
      public int main() {
        unsetEnv("PWD");
        printf("%s\n", getWd());
        mkDir("d");
        go("d/");
        mkDir("e");
        creat("f");
        printf("%d %s\n", _stat("/d/f", facts) >= 0, getEnv("PWD"));
        go("none");
        go("f");
        go("./e");
        go("../..");
        go("/d/e");
        go("/");
        return 0;
      }`,
    prints: lines('/', '0 0 /d', '1 /d', '1 -2 /d', '1 -10 /d', '0 0 /d/e', '0 0 /', '0 0 /d/e', '0 0 /'),
  },
  {
    name: 'absPath',
    source: cmm`
      char[] buf = array(300);
      void show(char[] path, int size) {
        errno = 0;
        buf[size] = '#';
        if (absPath(path, buf, size)) printf("%d", errno);
        else puts(buf);
        printf(" %c\n", buf[size]);
      }
      public int main() {
        putEnv("PWD=/a/b");
        show("c", 40);
        show("", 40);
        show(".././/c/", 40);
        show("../../../..", 40);
        show("/x/.y/..z", 40);
        show("c", 7);
        show("c", 6);
        show("/", 2);
        show("/", 1);
        show(null, 40);
        for (int i = 0; i < 299; i = i + 1) buf[i] = 'x';
        printf("%d %d\n", open(buf, O_RDONLY), chDir(buf));
        return 0;
      }`,
    prints: lines(
      ...['/a/b/c', '/a/b', '/a/c', '/', '/x/.y/..z', '/a/b/c', '-12', '/', '-12', '-12'].map(
        (s) => `${s} #`,
      ),
      '-12 1',
    ),
  },
  {
    name: 'processes',
    // The child is LD G0,#1 / LD G1,0,SP / SVC, which exits with its argc.
    source: cmm`
      int[] header = {0x0108, 256, 0, 0}, code = {0x0d01, 0x0e1d, 0xf000}, status = array(1);
      char[][] args = {"child", "a", "b", null};
      public int main() {
        int[] image = calloc(256, sizeof(int));
        for (int i = 0; i < 4; i = i + 1) image[i] = header[i];
        for (int i = 0; i < 3; i = i + 1) image[128 + i] = code[i];
        creat("child.exe");
        int fd = open("child.exe", O_WRONLY);
        write(fd, image, 512);
        close(fd);
        boolean started = exec("child.exe", args, environ) >= 0;
        boolean ended = wait(status) >= 0;
        printf("%d %d %d\n", started, ended, status[0]);
        printf("%d %d\n", wait(status), exec("none.exe", args, environ));
        printf("%d %d\n", sleep(20), sleep(-1));
        return 0;
      }`,
    prints: lines('1 1 3', '-17 -2', '0 -12'),
  },
  stops('_in without privilege', '_in(0);', EPRIVVIO),
  stops('_out without privilege', '_out(0, 0);', EPRIVVIO),
];

const ENVIRONMENT: LibraryCase[] = [
  {
    name: 'environment variables',
    source: cmm`
      char[][] initial = {"AB=1", "A=2", null};
      char[] text = array(8);
      void list() {
        for (int i = 0; environ[i] != null; i = i + 1) printf("%s;", environ[i]);
        putchar('\n');
      }
      public int main() {
        environ = initial;
        printf("%s %s %d %d\n", getEnv("A"), getEnv("AB"), getEnv("ABC") == null, getEnv("") == null);
        printf("%d", unsetEnv("AB"));
        printf("%d", unsetEnv("AB"));
        printf("%d", putEnv(strCpy(text, "B=x=y")));
        strCpy(text, "changed");
        printf("%d", setEnv("A", "no", false));
        printf("%d\n", setEnv("C", "", false));
        list();
        setEnv("B", getEnv("B"), true);
        putEnv("A=3");
        unsetEnv("C");
        list();
        printf("%s %s\n", initial[0], initial[1]);
        return 0;
      }`,
    prints: lines('2 1 1 1', '00000', 'A=2;B=x=y;C=;', 'A=3;B=x=y;', 'AB=1 A=2'),
  },
  {
    name: 'bad variables are refused, and changes leak nothing',
    source: cmm`
      public int main() {
        printf("%d%d%d", putEnv(null), putEnv("A"), putEnv("=a"));
        printf("%d%d%d%d", setEnv(null, "a", true), setEnv("", "a", true), setEnv("A=", "a", true), setEnv("A", null, true));
        printf("%d%d", unsetEnv(null), getEnv(null) == null);
        printf(" %d\n", errno);
        putEnv("A=0");
        int top = _aToI(_alcAddr);
        for (int i = 0; i < 100; i = i + 1) {
          putEnv("B=some value");
          setEnv("A", "another", true);
          unsetEnv("B");
        }
        printf("%d\n", _aToI(_alcAddr) - top < 200);
        return 0;
      }`,
    prints: lines('111111111 -12', '1'),
  },
];

const HEAP: LibraryCase[] = [
  {
    name: 'blocks are reused, split, joined and given back',
    source: cmm`
      public int main() {
        void[] top = _alcAddr;
        void[] a = malloc(11), b = malloc(20), c = malloc(20), d = malloc(0);
        printf("%d %d\n", _aToI(b) & 1, _aCmp(d, c));
        free(a);
        free(c);
        free(b);
        void[] whole = malloc(52);
        printf("%d\n", whole == a);
        free(whole);
        void[] left = malloc(10), right = malloc(10);
        printf("%d %d\n", left == a, _aCmp(right, d));
        free(d);
        free(left);
        free(right);
        printf("%d\n", _alcAddr == top);
        free(malloc(0x8100));
        return 0;
      }`,
    prints: lines('0 1', '1', '1 -1', '1'),
  },
  {
    name: 'blocks never overlap',
    source: cmm`
      char[][] blocks = array(32);
      int[] sizes = array(32);
      int spoiled;
      void release(int slot) {
        if (blocks[slot] == null) return;
        for (int i = 0; i < sizes[slot]; i = i + 1) spoiled = spoiled + ord(blocks[slot][i] != chr(slot));
        free(blocks[slot]);
      }
      public int main() {
        void[] top = _alcAddr;
        for (int round = 0; round < 1000; round = round + 1) {
          int slot = (rand() & 0x7fff) % 31;
          release(slot);
          sizes[slot] = (rand() & 0x7fff) % 53;
          blocks[slot] = cMalloc(sizes[slot]);
          for (int i = 0; i < sizes[slot]; i = i + 1) blocks[slot][i] = chr(slot);
        }
        for (int slot = 0; slot < 32; slot = slot + 1) release(slot);
        printf("%d %d\n", spoiled, _alcAddr == top);
        return 0;
      }`,
    prints: '0 1\n',
  },
  {
    name: 'arrays have room for their elements, and calloc clears',
    source: cmm`
      void measure(void[] block) { printf("%d ", _aToI(_alcAddr) - _aToI(block)); }
      public int main() {
        measure(iMalloc(10));
        measure(cMalloc(10));
        measure(bMalloc(9));
        measure(rMalloc(10));
        measure(calloc(3, 6));
        measure(calloc(0, 6));
        int[] used = iMalloc(4);
        for (int i = 0; i < 4; i = i + 1) used[i] = -1;
        free(used);
        int[] clear = calloc(4, sizeof(int));
        printf("%d %d\n", clear == used, clear[0] | clear[1] | clear[2] | clear[3]);
        return 0;
      }`,
    prints: '20 10 10 20 18 0 1 0\n',
  },
  stops('malloc of more than there is', 'malloc(0xff00);', EUNOMEM),
  stops('malloc of -1', 'malloc(-1);', EUNOMEM),
  stops('calloc of a product past 16 bits', 'calloc(256, 257);', EUNOMEM),
  stops('iMalloc of a negative count', 'iMalloc(-32767);', EUNOMEM),
  stops('free of null', 'free(null);', EUBADA),
  stops('free of a global', 'free(line);', EUBADA),
  stops('free of the middle of a block', 'free(_addrAdd(calloc(9, 2), 8));', EUBADA),
  stops('free of an odd address', 'free(_addrAdd(malloc(8), 1));', EUBADA),
  stops('free twice', 'void[] a = malloc(8); malloc(8); free(a); puts("once"); free(a);', EUBADA, 'once'),
  stops('free after an overrun', 'int[] a = iMalloc(2), b = iMalloc(2); a[2] = 100; free(b);', EUBADA),
];

const TEXT: LibraryCase[] = [
  {
    name: 'copying strings',
    source: cmm`
      char[] a = array(12);
      void show(char[] result) {
        for (int i = 0; i < 7; i = i + 1) {
          if (result[i] == '\0') putchar('0');
          else putchar(result[i]);
        }
        putchar('\n');
        strCpy(a, "ab.......");
        a[2] = '\0';
      }
      public int main() {
        show(strCpy(a, "longer"));
        show(strCpy(a, ""));
        show(strNcpy(a, "x", 5));
        show(strNcpy(a, "vwxyz", 4));
        show(strNcpy(a, "x", 0));
        show(strCat(a, "cd"));
        show(strCat(a, ""));
        show(strNcat(a, "cdef", 3));
        show(strNcat(a, "c", 4));
        show(strNcat(a, "c", 0));
        return 0;
      }`,
    prints: lines(
      ...'longer0 0b0.... x0000.. vwx0... ab0.... abcd0.. ab0.... abcd0.. abc0... ab0....'.split(' '),
    ),
  },
  {
    name: 'comparing and searching strings',
    source: cmm`
      void sign(int n) { printf("%d ", ord(n > 0) - ord(n < 0)); }
      public int main() {
        sign(strCmp("", ""));
        sign(strCmp("ab", "ab"));
        sign(strCmp("ab", "abc"));
        sign(strCmp("b", "ab"));
        sign(strCmp("\xff", "a"));
        sign(strNcmp("abx", "aby", 2));
        sign(strNcmp("abx", "aby", 3));
        sign(strNcmp("ab", "ab", 9));
        sign(strNcmp("a", "b", 0));
        printf("\n%d %d\n", strLen(""), strLen("banana"));
        printf("%d %d %d\n", strChr("banana", 'a'), strChr("banana", 'x'), strChr("banana", '\0'));
        printf("%d %d %d\n", strRchr("banana", 'a'), strRchr("banana", 'b'), strRchr("", 'a'));
        printf("%d %d %d %d\n", strStr("aaab", "aab"), strStr("ab", "abc"), strStr("ab", ""), strStr("", "a"));
        return 0;
      }`,
    prints: lines('0 0 -1 1 1 0 -1 0 0 ', '0 6', '1 -1 -1', '5 0 -1', '1 -1 0 -1'),
  },
  {
    name: 'the kinds of all 256 characters',
    // Prints the codes at which each answer changes.
    source: cmm`
      boolean is(int kind, char c) {
        if (kind == 0) return isAlpha(c);
        if (kind == 1) return isDigit(c);
        if (kind == 2) return isAlnum(c);
        if (kind == 3) return isPrint(c);
        if (kind == 4) return isLower(c);
        if (kind == 5) return isUpper(c);
        if (kind == 6) return isXdigit(c);
        if (kind == 7) return isSpace(c);
        if (kind == 8) return toLower(c) != c;
        return toUpper(c) != c;
      }
      public int main() {
        for (int kind = 0; kind < 10; kind = kind + 1) {
          boolean was = false;
          for (int code = 0; code < 256; code = code + 1) {
            if (is(kind, chr(code)) == was) continue;
            printf("%02x;", code);
            was = !was;
          }
          putchar('\n');
        }
        printf("%c%c\n", toLower('Q'), toUpper('q'));
        return 0;
      }`,
    prints: lines(
      '41;5b;61;7b;',
      '30;3a;',
      '30;3a;41;5b;61;7b;',
      '20;',
      '61;7b;',
      '41;5b;',
      '30;3a;41;47;61;67;',
      '09;0e;20;21;',
      '41;5b;',
      '61;7b;',
      'qQ',
    ),
  },
];

const NUMBERS: LibraryCase[] = [
  {
    name: 'atoi and htoi',
    source: cmm`
      public int main() {
        printf("%d %d %d %d %d %d\n", atoi("32767"), atoi(""), atoi("x"), atoi(" 12 3"), atoi("-5"), atoi("65537"));
        printf("%x %x %x %x %x\n", htoi("fFa0"), htoi(""), htoi("9g1"), htoi("0x10"), htoi("12345"));
        return 0;
      }`,
    prints: lines('32767 0 0 12 5 1', 'ffa0 0 9 0 2345'),
  },
  {
    name: 'rand repeats after 65535 numbers',
    source: cmm`
      public int main() {
        int first = rand();
        printf("%d %d\n", first, rand());
        srand(0);
        printf("%d\n", rand() == first);
        srand(1234);
        int period = 1;
        while (rand() != 1234) period = period + 1;
        printf("%x\n", period);
        return 0;
      }`,
    prints: lines('-19456 23040', '1', 'ffff'),
  },
  {
    name: '32-bit arithmetic',
    source: cmm`
      int[] n = array(2), one = {0, 1};
      int[] set(int high, int low) {
        n[0] = high;
        n[1] = low;
        return n;
      }
      void show(int[] result) { printf("%04x%04x\n", result[0], result[1]); }
      void divide(int high, int low, int divisor) {
        printf("%x ", _mod32(set(high, low), divisor));
        show(_div32(n, divisor));
      }
      public int main() {
        show(_add32(set(0, -1), one));
        show(_add32(set(-1, -1), one));
        show(_add32(set(1, 0x8000), n));
        show(_sub32(set(1, 0), one));
        show(_sub32(set(0, 0), one));
        show(_mul32(set(0, -1), -1));
        show(_mul32(set(0x1234, 0x5678), 0x100));
        show(_mul32(set(1, 1), 0));
        divide(0x1234, 0x5678, 10);
        divide(0, 5, 7);
        divide(-1, -1, 1);
        divide(-1, -1, -1);
        divide(-1, -2, 0x8001);
        return 0;
      }`,
    prints: lines(
      ...'00010000 00000000 00030000 0000ffff ffffffff fffe0001 34567800 00000000'.split(' '),
      '6 01d208a5',
      '5 00000000',
      '0 ffffffff',
      '0 00010001',
      '2 0001fffc',
    ),
  },
  stops('_div32 by zero', '_div32(pair, 0);', EZERODIV),
  stops('_mod32 by zero', '_mod32(pair, 0);', EZERODIV),
  {
    name: 'addresses and arguments',
    source: cmm`
      int[] words = {0x4142, 0x4300};
      int last(int count, ...) {
        int[] args = _args();
        return args[count];
      }
      public int main() {
        char[] bytes = _aToA(words);
        printf("%s %s %x\n", bytes, _addrAdd(_addrAdd(bytes, 2), -1), _aToI(_iToA(0x8001)));
        printf("%d %d %d\n", _uCmp(0x8000, 1), _uCmp(1, -1), _uCmp(-1, -1));
        printf("%d %d %d\n", _aCmp(_iToA(0x8000), null), _aCmp(null, words), _aCmp(words, bytes));
        printf("%d %d %d\n", last(0), last(3, 7, 8, 9), _uCmp(_sp(), _aToI(_args())));
        return 0;
      }`,
    prints: lines('ABC BC 8001', '1 -1 0', '1 -1 0', '0 9 -1'),
  },
];

export const LIBRARY_CASES: readonly LibraryCase[] = [
  ...STARTING,
  ...PRINTING,
  ...TERMINAL,
  ...FILES,
  ...SYSTEM,
  ...ENVIRONMENT,
  ...HEAP,
  ...TEXT,
  ...NUMBERS,
];
