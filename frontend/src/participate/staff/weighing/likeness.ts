import type { Group } from "../../model";

/** The beginnings of the longer words, so that "shadow" meets "shadows". */
const stems = (text: string) => new Set(text.toLowerCase().match(/(?<!\p{L})\p{L}{4,5}/gu));

/** The groups with those first that share most words with a text. A word counts less the more groups have it. */
export function byLikeness(groups: readonly Group[], text: string): Group[] {
  const known = groups.map((group) => ({
    group,
    words: stems([group.title, ...group.points.slice(0, 20).map((point) => point.text)].join(" ")),
  }));
  const weights = [...stems(text)].map(
    (word) => [word, 1 / known.filter(({ words }) => words.has(word)).length] as const,
  );
  return known
    .map(({ group, words }) => ({
      group,
      score:
        weights.reduce((sum, [word, weight]) => sum + (words.has(word) ? weight : 0), 0) / Math.sqrt(words.size + 1),
    }))
    .sort((a, b) => b.score - a.score)
    .map(({ group }) => group);
}
