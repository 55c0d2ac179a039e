// The load of benchmarks/portal/run, and its figures. Arguments: the demo server's origin, its process id, and seconds.
import { call, errors, measure, origin, seeded, staff, times, visit } from "./load.mjs";

const seconds = process.argv[4];
const VISITORS = 200;
const ADDRESSES = 1_000_000;
const COMMENTS = 10_000;

const [consultation] = await call("page", "consultations");
const own = `consultations/${consultation.id}`;
const city = `datasets/${consultation.dataset}`;
const exported = await (await fetch(`${origin}/api/v1/${city}/export?format=cityjson`)).json();
const homes = Object.values(exported.CityObjects).flatMap(({ attributes }) => attributes?.address ?? []);

await measure(`${VISITORS} visitors`, async () => {
  const before = (await call("page", `${own}/comments`)).published;
  const until = performance.now() + 1000 * seconds;
  await Promise.all(
    Array.from({ length: VISITORS }, (_, number) =>
      visit(consultation, homes, number, until).catch((error) => errors.push(error)),
    ),
  );
  const { published } = await call("page", `${own}/comments`);
  if (published - before !== times.get("comment")?.length) errors.push(`${published - before} comments are stored`);
});

// Invented streets of 20 houses. Each query is abbreviated where it can be, and has one typing error.
const random = seeded(1);
const pick = (list) => list[random(list.length)];
const syllables =
  "ber gar ten lin den mühl bach kir chen wald ro sen schil ler ul men feld hof brun nen tal eich hei de".split(" ");
const streets = new Set();
while (streets.size < ADDRESSES / 20)
  streets.add(
    Array.from({ length: 3 + random(2) }, () => pick(syllables)).join("") + pick(["straße", "straße", "weg", "platz"]),
  );
const labels = [...streets].map((street) => [street, `${80000 + random(300)}`]);
const { longitude, latitude } = consultation.outline.site;
const rows = labels.flatMap(([street, code]) =>
  Array.from({ length: 20 }, (_, house) => `${street},${house + 1},${code},Musterstadt,${longitude},${latitude}`),
);
const body = ["street,number,postcode,city,lon,lat", ...rows].join("\n");
await measure(`An upload of ${ADDRESSES} addresses beside ${VISITORS / 4} visitors`, async () => {
  const until = performance.now() + 20_000;
  await Promise.all([
    call("upload", `${city}/addresses`, { method: "PUT", headers: staff, body }),
    ...Array.from({ length: VISITORS / 4 }, (_, n) =>
      visit(consultation, homes, VISITORS + n, until).catch((error) => errors.push(error)),
    ),
  ]);
});
await measure(`${ADDRESSES} addresses`, async () => {
  const hits = { first: 0, listed: 0 };
  for (let query = 0; query < 1000; query++) {
    const [[street, code], house] = [pick(labels), 1 + random(20)];
    const at = 1 + random(5);
    const slip = pick(["x" + street[at + 1], street[at + 1], street[at + 1] + street[at]]);
    const typed = (street.slice(0, at) + slip + street.slice(at + 2)).replace("straße", "str.");
    const text = `${typed} ${house}${pick(["", `, ${code}`, " Musterstadt"])}`;
    const { matches } = await call("search", `${city}/addresses?q=${encodeURIComponent(text)}`);
    const rank = matches.findIndex(({ label }) => label.startsWith(`${street} ${house},`));
    hits.first += rank === 0;
    hits.listed += rank >= 0;
  }
  console.log(`\nOf 1000 misspelt addresses, ${hits.first} came first and ${hits.listed} were listed.`);
});

// Comments of 10 to 90 words.
for (let number = (await call("page", `${own}/comments`)).published; number < COMMENTS; number++) {
  const text = Array.from({ length: 10 + random(81) }, () => pick(syllables) + pick(syllables)).join(" ");
  const headers = {
    "X-Forwarded-For": `10.2.${number >> 8}.${number & 255}`,
    "Participant-Key": `writer-number-${number}-of-the-benchmark`,
    "Content-Type": "application/json",
  };
  await call("comment", `${own}/comments`, {
    method: "POST",
    headers,
    body: JSON.stringify({ text, category: "sun" }),
  });
}
await measure(`The PDF of ${COMMENTS} comments`, () => call("report", `${own}/export?format=pdf`, { headers: staff }));
for (const error of errors.slice(0, 5)) console.error(error);
process.exitCode = errors.length > 0 ? 1 : 0;
