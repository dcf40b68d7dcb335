import type { Language } from '../../core/parts/text/language';
import { groupsOf, type Group } from './contents';
import { sectionsOf, type Section } from './outline';

/** Headings are counted from 0, the title. Twins have the same ones, so a place holds in both languages. */
export interface Place {
  readonly page: string;
  readonly heading: number;
}

/** A place that has been left also has how far it was scrolled. */
export interface Visit extends Place {
  readonly scrollTop?: number;
}

export interface Page {
  readonly name: string;
  /** From the project's root. Its links are relative to this. */
  readonly path: string;
  readonly language: Language;
  readonly title: string;
  readonly markdown: string;
  readonly sections: readonly Section[];
}

/** Contents by path from the project's root. */
export type Files = Readonly<Record<string, string | undefined>>;

const PAGE_PATH = /^docs\/(?:ja\/)?([^/]+)\.md$/;

export function pathOf(name: string, language: Language): string {
  return language === 'en' ? `docs/${name}.md` : `docs/${language}/${name}.md`;
}

/** The manual in one language: its pages, and where their links lead. */
export class Book {
  readonly groups: readonly Group[];
  readonly pages: readonly Page[];

  constructor(
    private readonly markdown: Files,
    private readonly imageUrls: Files,
    language: Language,
  ) {
    const names = Object.keys(markdown).flatMap((path) => /^docs\/([^/]+)\.md$/.exec(path)?.[1] ?? []);
    this.groups = groupsOf(names);
    this.pages = this.groups
      .flatMap((group) => group.names)
      .flatMap((name) => this.read(name, language) ?? this.read(name, 'en') ?? []);
  }

  page(name: string): Page | undefined {
    return this.pages.find((page) => page.name === name);
  }

  /** Nothing if the link leads out of the manual. An anchor that neither twin has gives heading -1. */
  follow(href: string, from: Page): Place | undefined {
    const { path, anchor } = resolve(href, from);
    const page = this.page(PAGE_PATH.exec(path)?.[1] ?? '');
    if (!page) return undefined;
    if (!anchor) return { page: page.name, heading: 0 };

    const indexIn = (twin: Page | undefined): number =>
      twin?.sections.findIndex((section) => section.anchor === anchor) ?? -1;
    const shown = indexIn(page);
    const heading = shown >= 0 ? shown : indexIn(this.read(page.name, page.language === 'en' ? 'ja' : 'en'));
    return { page: page.name, heading };
  }

  imageUrl(href: string, from: Page): string | undefined {
    return this.imageUrls[resolve(href, from).path];
  }

  private read(name: string, language: Language): Page | undefined {
    const path = pathOf(name, language);
    const markdown = this.markdown[path];
    if (markdown === undefined) return undefined;
    const sections = sectionsOf(markdown);
    return { name, path, language, title: sections[0]?.heading ?? name, markdown, sections };
  }
}

/** The path is empty for a link to outside the project. */
function resolve(href: string, from: Page): { path: string; anchor: string } {
  try {
    const { protocol, pathname, hash } = new URL(href, `file:///${from.path}`);
    const path = protocol === 'file:' ? decodeURIComponent(pathname.slice(1)) : '';
    return { path, anchor: decodeURIComponent(hash.slice(1)).toLowerCase() };
  } catch {
    return { path: '', anchor: '' };
  }
}
