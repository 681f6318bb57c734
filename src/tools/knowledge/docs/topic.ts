import type { Dirent } from 'node:fs';
import { join } from 'node:path';
import { readableEntriesIn } from '../../../base/folder';
import { splitAfterLowerCase } from '../camel-case';
import { slugOf } from './names';

/** Where to look for one topic of a package. */
export interface Topic {
  /** The manual's own page or search for it, where the address follows from the topic. */
  url: string | null;
  /** Words for a web search that stays inside that version's manual. */
  search: string;
  /** Files and folders of the installed copy that are named after it, the shallowest first. */
  source: string[];
}

const MAX_PLACES = 5;
const MAX_FOLDERS = 3000;
const NOT_ITS_CODE = /^(?:\.|node_modules$|__pycache__$|tests?$|locale$)|\.(?:map|pyc)$/;

const LARAVEL_PAGES =
  'artisan authentication authorization blade broadcasting cache collections configuration container controllers csrf database deployment eloquent encryption errors events facades filesystem hashing helpers localization logging mail middleware migrations notifications pagination providers queries queues redis requests responses routing scheduling seeding session testing validation views';
const SPHINX_SITE =
  /^https:\/\/(?:docs\.(?:python|sqlalchemy|pytest)\.org|docs\.celeryq\.dev|numpy\.org|pandas\.pydata\.org|scikit-learn\.org|matplotlib\.org)\//;

/** `queues` and `Queue`, `routing` and `routes`, `queries` and `query`. */
const stemOf = (word: string): string => word.replace(/(?<=.{3})(?:ies|ing|es|[esy])$/, '');

const stemsOf = (name: string): string[] => slugOf(splitAfterLowerCase(name)).split('-').map(stemOf);

function pageOf(manual: string, topic: string): string | undefined {
  const query = encodeURIComponent(topic);
  if (manual.startsWith('https://laravel.com/docs/')) {
    const page = LARAVEL_PAGES.split(' ').find((name) => stemOf(name) === stemsOf(topic).join('-'));
    return page && `${manual}/${page}`;
  }
  if (manual.startsWith('https://docs.djangoproject.com/')) return `${manual}search/?q=${query}`;
  return SPHINX_SITE.test(manual) ? `${manual}search.html?q=${query}` : undefined;
}

const entriesOf = (folder: string): Dirent[] =>
  readableEntriesIn(folder).filter(({ name }) => !NOT_ITS_CODE.test(name));

function namedAfter(stems: string[], source: string): string[] {
  const found: string[] = [];
  const folders = [source];
  for (const [visited, folder] of folders.entries()) {
    if (visited >= MAX_FOLDERS || found.length >= MAX_PLACES) break;
    for (const entry of entriesOf(folder)) {
      const own = stemsOf(entry.name);
      if (stems.every((stem) => own.includes(stem))) found.push(join(folder, entry.name));
      else if (entry.isDirectory()) folders.push(join(folder, entry.name));
    }
  }
  return found.slice(0, MAX_PLACES);
}

/** Nothing is fetched. Undefined for a topic with no word in it. */
export function topicIn({ url, source }: { url: string; source: string | null }, typed: string): Topic | undefined {
  const words = slugOf(typed).replaceAll('-', ' ');
  if (!words) return undefined;
  const site = url.replace(/^https:\/\//, '').replace(/\/\w+\.html$|#.*/, '');
  return {
    url: pageOf(url, words) ?? null,
    search: `site:${site} ${words}`,
    source: source ? namedAfter(stemsOf(typed), source) : [],
  };
}
