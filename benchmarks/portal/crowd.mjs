// The load of benchmarks/portal/crowd, and its figures. Arguments: origin, process id, work folder and seconds.
import { readFileSync } from "node:fs";
import { call, errors, measure, seeded, visit } from "./load.mjs";

const VISITORS = Number(process.env.VISITORS ?? 500);
const ONE_BY_ONE = 200;
const [work, seconds] = process.argv.slice(4);
const homes = JSON.parse(readFileSync(`${work}/homes.json`, "utf8"));
const [consultation] = await call("page", "consultations");

await measure(`${VISITORS} visitors from a cold start, asking about ${homes.length} homes all over the city`, () => {
  const until = performance.now() + 1000 * seconds;
  return Promise.all(
    Array.from({ length: VISITORS }, (_, number) =>
      visit(consultation, homes, number, until).catch((error) => errors.push(error)),
    ),
  );
});

// What one request costs, which a busy machine does not change much.
const random = seeded(2);
const own = `consultations/${consultation.id}`;
const get = (kind, path, number) => call(kind, path, { headers: { "X-Forwarded-For": `10.3.0.${number}` } });
const asked = [];
for (let number = 0; number < ONE_BY_ONE; number++) {
  const typed = encodeURIComponent(homes[random(homes.length)]);
  asked.push((await get("address", `datasets/${consultation.dataset}/addresses?q=${typed}`, number)).matches[0]);
}
await measure(`${ONE_BY_ONE} further homes, one by one`, async () => {
  for (const [number, { longitude, latitude }] of asked.entries())
    asked[number] = await get("home answer", `${own}/home?longitude=${longitude}&latitude=${latitude}`, number);
});
await measure(`Their ${ONE_BY_ONE} views, one by one`, async () => {
  for (const [number, { building, side, floor }] of asked.entries())
    await get("window view", `${own}/home/view?building=${building}&side=${side}&floor=${floor}`, number);
});

for (const error of errors.slice(0, 5)) console.error(error);
process.exitCode = errors.length > 0 ? 1 : 0;
