// What each store holds on the first day. They stand apart from their schemas, which the panel must not wait for.
import { DEFAULT_REVISION } from '../parts/board/setup';
import { DEFAULT_TEMPO } from '../tools/organ/textbook';
import type { StopList } from './debugging';
import type { Answers, Sets } from './exercises';
import type { Learning } from './progress';
import type { Settings } from './settings';
import type { Tunes } from './tunes';

export const DEFAULT_SETTINGS: Settings = {
  language: 'system',
  theme: 'system',
  revision: DEFAULT_REVISION,
  comet: {},
  rom: null,
  boardSerialNumber: null,
  route: 'twrite',
  newline: 'cr',
  localEcho: false,
  hexView: false,
  volume: 0.5,
  muted: false,
  showKeys: false,
  welcomed: false,
  activity: 'learn',
  boardSizes: {},
  docks: {},
  splits: {},
  debugTab: 'step',
  sourceTab: 'variables',
  projectorTab: 'console',
  learnTab: 'lessons',
  noticesSlips: true,
  lesson: null,
  problem: null,
  teaches: false,
  numberFormat: 'hex',
  binaryGutter: false,
};

export const NO_PROGRESS: Learning = { lessons: [], bests: [], missed: [] };
export const NO_TUNES: Tunes = { current: { title: '', tempo: DEFAULT_TEMPO, notes: '' }, earlier: [] };
export const NO_ANSWERS: Answers = { student: '', answers: [] };
export const NO_SETS: Sets = { received: [], own: [] };
export const NO_STOPS: StopList = { stops: [], map: null, inUserProgram: false };
