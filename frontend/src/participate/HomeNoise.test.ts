import { expect, test } from "vitest";
import { noiseSentence } from "./HomeNoise";

test.each([
  [56.2, 56.6, false, "It stays about as loud: 57 dB over the whole day, and 47 dB at night. That is over"],
  [
    50,
    52,
    false,
    "It gets a little louder: from 50 to 52 dB over the whole day, and from 45 to 47 dB at night. That is within",
  ],
  [58, 52, true, "It gets clearly quieter: from 58 to 52 dB"],
])("from %s to %s dB", (ldenToday, lden, estimate, words) => {
  const sentence = noiseSentence({ ldenToday, lden, nightToday: 45, night: 47, estimate });
  expect(sentence).toContain(words);
  expect(sentence.includes("estimate")).toBe(estimate);
});
