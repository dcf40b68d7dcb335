import { app } from 'electron';
import { languageOf } from '../core/parts/text/language';
import type { Settings } from '../core/protocol/settings';

export type Translate = (en: string, ja: string) => string;

export function translatorFor({ language }: Settings): Translate {
  return (en, ja) => ({ en, ja })[language === 'system' ? languageOf(app.getLocale()) : language];
}
