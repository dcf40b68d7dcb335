const KIB = 1024;
const MIB = 1024 * KIB;

/** Every bound on what users can feed in. docs/limits.md lists them. */
export const LIMITS = {
  programFileBytes: 2 * MIB,
  lineCharacters: 100_000,
  expressionDepth: 100,
  diagnostics: 1000,
  /** Of one C-- source: all that is read from its files, and made by its macros. */
  cmmTokens: 1_000_000,
  cmmCharacters: 16 * MIB,
  cmmIncludeDepth: 50,
  /** That are looked for on behalf of one source in the editor. */
  cmmHeaders: 200,
  /** Blocks, brackets, operators, `else if`s or macros, one inside another. */
  cmmNesting: 400,
  cmmLocals: 500,
  /** A program's name and arguments, each with a byte after it. */
  argumentBytes: 500,
  jobLineBytes: 16 * MIB,
  jobActions: 1_000_000,
  /** What one `step` or `run` may ask for. */
  jobActionStates: 1e12,
  jobStepsBack: 10_000_000,
  jobWaitMilliseconds: 24 * 60 * 60 * 1000,
  jobSerialBytes: 16 * MIB,
  /** Typed or pasted bytes that may wait for the serial line: 18 minutes' worth. */
  serialQueueBytes: MIB,
  /** Of one line of a console's input; the rest is dropped. */
  consoleEntryBytes: 4 * KIB,
  /** One message from a page, on the WebSocket. */
  messageBytes: 192 * MIB,
  /** The TaC addresses a card in bytes, with 32 bits. */
  cardImageBytes: 4096 * MIB,
  /** What one copy onto or off a card may hold. A folder used as a card is such a copy. */
  cardCopyBytes: 128 * MIB,
  cardCopyEntries: 10_000,
  cardFolderDepth: 32,
  wavSeconds: 600,
  settingsFileBytes: MIB,
  savedBoardBytes: 32 * MIB,
  openDocuments: 200,
  /** Of all open documents, counting an edited one's saved text too. */
  openCharacters: 16 * MIB,
  /** Any file of the data folder: more than the most that the limits above can fill. */
  storedFileBytes: 256 * MIB,
  /** In a folder that is opened in the editor. */
  folderSources: 1000,
  folderEntries: 100_000,
  /** The sources of a project, with the files that it copies to its card. */
  projectBytes: 32 * MIB,
  projectPrograms: 200,
  /** Variables that are expanded, and files that are included, for one makefile. */
  makefileSteps: 1000,
  conditionCharacters: 200,
  stops: 1000,
  /** Board time: for a whole script, and by default for one wait for the program. */
  scriptSeconds: 3600,
  scriptPatienceSeconds: 60,
  scriptWaitCount: 1e12,
  gradedCases: 1000,
  /** Entries in a folder of cases or submissions. */
  gradedFiles: 100_000,
  /** A zip, and all that a page sends to be marked at once. */
  zipFileBytes: 128 * MIB,
  /** What is read out of a zip, and out of one that is inside another, with all the zips inside either. */
  zipReadBytes: 256 * MIB,
  innerZipReadBytes: 64 * MIB,
  /** A zip is refused if it says that it holds more than this, and also so many times its own size. */
  zipSuspectBytes: 32 * MIB,
  zipExpansion: 100,
  zipDepth: 4,
  zipPathBytes: 1024,
  markedStudents: 5000,
  /** A problem set, or a student's hand-in. */
  problemFileBytes: 16 * MIB,
  problemsInSet: 200,
  problemSets: 100,
  /** The most that is shown of what a failing program printed. */
  shownOutputBytes: 2 * KIB,
  lessonSteps: 100,
  lessonTests: 20,
  lessonSolutionLines: 40,
  lessonWaitSeconds: 10,
  /** Cells or words in a lesson's picture of memory, or in its listing. */
  lessonCellsShown: 256,
  practiceRecords: 1000,
  missedQuestions: 100,
  lessonsRemembered: 1000,
  tuneCharacters: 10_000,
  tunesKept: 1000,
  coachedBytes: 8 * KIB,
} as const;
