import { fireEvent, render, screen } from "@testing-library/preact";
import { afterEach, expect, test, vi } from "vitest";
import { parseCapabilities, serviceAddress } from "./capabilities";
import { ServiceForm } from "./ServiceForm";

afterEach(() => vi.unstubAllGlobals());

const matrix = (name: string, level: number, corner = "-20037508.3427892 20037508.3427892") => `<TileMatrix>
  <ows:Identifier>${name}</ows:Identifier><ScaleDenominator>${559082264.0287178 / 2 ** level}</ScaleDenominator>
  <TopLeftCorner>${corner}</TopLeftCorner><TileWidth>256</TileWidth></TileMatrix>`;
const set = (name: string, crs: string, matrices: string[]) =>
  `<TileMatrixSet><ows:Identifier>${name}</ows:Identifier><ows:SupportedCRS>${crs}</ows:SupportedCRS>${matrices.join("")}</TileMatrixSet>`;
const link = (name: string, limits: string[] = []) => `<TileMatrixSetLink><TileMatrixSet>${name}</TileMatrixSet>
  <TileMatrixSetLimits>${limits.map((id) => `<TileMatrixLimits><TileMatrix>${id}</TileMatrix></TileMatrixLimits>`).join("")}</TileMatrixSetLimits>
  </TileMatrixSetLink>`;
const wmts = (
  layer: string,
) => `<Capabilities xmlns="http://www.opengis.net/wmts/1.0" xmlns:ows="http://www.opengis.net/ows/1.1">
  <ows:ServiceProvider><ows:ProviderName>Survey office</ows:ProviderName></ows:ServiceProvider>
  <Contents><Layer><ows:Title>Aerial photos</ows:Title><ows:Identifier>ORTHO</ows:Identifier>${layer}</Layer>
  ${set(
    "PM",
    "EPSG:3857",
    [0, 1, 2, 3].map((level) => matrix(String(level), level)),
  )}
  ${set("Named", "urn:ogc:def:crs:EPSG::3857", [matrix("L:00", 2), matrix("L:01", 3)])}
  ${set("Shifted", "EPSG:3857", [matrix("0", 0, "0 0")])}
  ${set("RD", "EPSG:28992", [matrix("0", 0)])}
  </Contents></Capabilities>`;
const ORTHOPHOTO = wmts(`<Style><ows:Identifier>grey</ows:Identifier></Style>
  <Style isDefault="true"><ows:Identifier>normal</ows:Identifier></Style><Format>image/jpeg</Format>${link("RD")}${link("PM", ["0", "1", "2"])}`);

test("an orthophoto is asked for in its own style, format and matrix set", async () => {
  const fetch = vi.fn(() => Promise.resolve(new Response(ORTHOPHOTO)));
  vi.stubGlobal("fetch", fetch);
  const onSubmit = vi.fn();
  render(<ServiceForm kind="wmts" action="Add" busy={false} onSubmit={onSubmit} />);

  fireEvent.input(screen.getByRole("textbox"), {
    target: { value: "https://maps.example/wmts?Request=GetCapabilities&key=1" },
  });
  fireEvent.click(screen.getByText("Read its layers"));
  fireEvent.click(await screen.findByText("Add"));

  expect(fetch).toHaveBeenCalledWith(
    "https://maps.example/wmts?key=1&SERVICE=WMTS&REQUEST=GetCapabilities",
    expect.anything(),
  );
  expect(onSubmit).toHaveBeenCalledExactlyOnceWith({
    kind: "wmts",
    name: "Aerial photos",
    url: "https://maps.example/wmts?key=1",
    layer: "ORTHO",
    style: "normal",
    format: "image/jpeg",
    matrixSet: "PM",
    matrices: ["0", "1", "2"],
    credit: "Survey office",
  });
});

test("a service that cannot be read can be described by hand", async () => {
  vi.stubGlobal("fetch", () => Promise.reject(new TypeError()));
  render(<ServiceForm kind="wmts" action="Add" busy={false} onSubmit={vi.fn()} />);
  fireEvent.input(screen.getByRole("textbox"), { target: { value: "https://maps.example/wmts" } });
  fireEvent.click(screen.getByText("Read its layers"));
  expect(await screen.findByText(/CORS/)).toBeTruthy();
  expect(screen.getByLabelText("Style")).toBeTruthy();
});

test("levels are told by their scale, and a template gets its dimensions' defaults", () => {
  const [layer] = parseCapabilities(
    wmts(`<Format>image/png</Format>${link("Shifted")}${link("Named")}
      <Dimension><ows:Identifier>Time</ows:Identifier><Default>2024</Default></Dimension>
      <ResourceURL format="image/png" resourceType="tile" template="https://maps.example/{Time}/{TileMatrix}.png"/>`),
    "wmts",
  );
  expect(layer?.grids).toEqual([{ matrixSet: "Named", matrices: ["", "", "L:00", "L:01"] }]);
  expect(layer?.templates).toEqual({ "image/png": "https://maps.example/2024/{TileMatrix}.png" });
});

test("a WMS layer inherits its systems, and one in a national system alone is left out", () => {
  const layers = parseCapabilities(
    `<WMS_Capabilities version="1.3.0"><Capability>
      <Request><GetMap><Format>image/tiff</Format><Format>image/jpeg</Format><Format>image/png</Format></GetMap></Request>
      <Layer><CRS>EPSG:25832</CRS><Layer><Name>national</Name></Layer>
        <Layer><CRS>EPSG:4326</CRS><Layer><Name>plan</Name><Style><Name>grey</Name></Style></Layer></Layer>
      </Layer></Capability></WMS_Capabilities>`,
    "wms",
  );
  expect(layers).toMatchObject([
    {
      id: "plan",
      styles: ["grey"],
      formats: ["image/png", "image/jpeg"],
      grids: [{ crs: "EPSG:4326", version: "1.3.0" }],
    },
  ]);
});

test("what cannot be shown says why", () => {
  expect(() => parseCapabilities("<html><p>Not found</html>", "wms")).toThrow("does not answer as a WMS");
  expect(() => parseCapabilities(wmts(`<Format>image/png</Format>${link("RD")}`), "wmts")).toThrow("Web Mercator");
  expect(serviceAddress(" https://maps.example/wms?SERVICE=WMS&version=1.3.0 ")).toBe("https://maps.example/wms");
});
