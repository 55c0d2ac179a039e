// Gives the city of benchmarks/portal/crowd its addresses and its consultation. Arguments: origin, process id and work folder.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { call, staff } from "./load.mjs";

const work = process.argv[4];
const send = (method, path, body) =>
  call("setup", path, {
    method,
    headers: { ...staff, "Content-Type": "application/json" },
    body: JSON.stringify(body),
  });

/** The middle and the height of each building. */
const buildings = readdirSync(`${work}/city`).flatMap((file) => {
  const [{ transform }, ...features] = readFileSync(`${work}/city/${file}`, "utf8").split("\n").map(JSON.parse);
  return features.map(({ id, vertices }) => {
    const [x, y, z] = [0, 1, 2].map((axis) =>
      vertices.map((vertex) => vertex[axis] * transform.scale[axis] + transform.translate[axis]),
    );
    const middle = (values) => (Math.min(...values) + Math.max(...values)) / 2;
    return { id, x: middle(x), y: middle(y), height: Math.max(...z) - Math.min(...z) };
  });
});
const [{ id: dataset }] = await call("setup", "datasets");
const city = `datasets/${dataset}`;

// Invented streets of 50 houses. Sheds have no address.
const syllables = "ber gar ten lin den mol bach kir chen wald ro sen schil ler ul men feld hof brun tal".split(" ");
const houses = buildings
  .filter(({ height }) => height >= 5)
  .map((house, index) => {
    const street = Math.floor(index / 50);
    return {
      ...house,
      street: `${syllables[street % 20]}${syllables[Math.floor(street / 20)]}straat`,
      number: (index % 50) + 1,
    };
  });
const table = ["street,number,x,y", ...houses.map(({ street, number, x, y }) => [street, number, x, y])].join("\n");
await call("setup", `${city}/addresses`, { method: "PUT", headers: staff, body: table });

// In the middle of the city, a block gives way to a tower of 70 m or a hall of 20 m.
const [x, y] = ["x", "y"].map((axis) => houses.map((house) => house[axis]).sort((a, b) => a - b)[houses.length >> 1]);
const demolished = buildings.filter((it) => Math.abs(it.x - x) < 36 && Math.abs(it.y - y) < 26).map(({ id }) => id);
const design = (east, north, height) => {
  const footprint = [
    [x - east, y - north],
    [x + east, y - north],
    [x + east, y + north],
    [x - east, y + north],
  ];
  return { buildings: [{ name: "New", height, footprint }], demolished };
};
const project = await send("POST", `${city}/projects`, { name: "Centre" });
await send("PATCH", `${city}/projects/${project.id}/variants/${project.variants[0].id}`, {
  design: design(14, 14, 70),
});
await send("POST", `${city}/projects/${project.id}/variants`, { name: "Hall", design: design(30, 20, 20) });
const draft = await send("POST", "consultations", { dataset, project: project.id });
const always = { from: "2020-01-01", until: "2999-01-01" };
const content = { ...draft.content, moderation: "after", comments: always, voting: "browser", vote: always };
await send("PATCH", `consultations/${draft.id}`, { published: true, content });

writeFileSync(`${work}/homes.json`, JSON.stringify(houses.map(({ street, number }) => `${street} ${number}`)));
