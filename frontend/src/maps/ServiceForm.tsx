import { useState } from "preact/hooks";
import { t } from "../i18n";
import { Button, ChoiceField, Notice, submitting, TextField, useAction } from "../ui";
import { readCapabilities, serviceAddress, type MapService, type OfferedLayer } from "./capabilities";

export const SERVICE_KINDS = [
  ["wms", t("plan.wmsService")],
  ["wmts", t("plan.wmtsService")],
  ["xyz", t("plan.xyzTiles")],
] as const;

interface ServiceFormProps {
  kind: string;
  /** Of its button. */
  action: string;
  busy: boolean;
  onSubmit: (map: MapService) => void;
}

interface ChoiceProps {
  label: string;
  options: string[];
  value: string | null | undefined;
  onChange: (value: string) => void;
}

/** Shows only where there is something to choose. */
function Choice({ options, value, ...rest }: ChoiceProps) {
  if (options.length < 2) return null;
  return <ChoiceField options={options.map((option) => [option, option])} value={value ?? ""} {...rest} />;
}

function bestOf({ id, styles, formats, grids }: OfferedLayer): MapService {
  return { layer: id, style: styles[0], format: formats[0], ...grids[0] };
}

/** Describes a map service: from its capabilities, or by hand where these cannot be read. */
export function ServiceForm({ kind, action, busy, onSubmit }: ServiceFormProps) {
  const [url, setUrl] = useState("");
  const [layers, setLayers] = useState<OfferedLayer[]>();
  const [chosen, choose] = useState<MapService>({});
  const [typed, type] = useState<{ name?: string; credit?: string }>({});
  const reading = useAction();

  const layer = layers?.find(({ id }) => id === chosen.layer);
  const byHand = !layers && reading.error !== undefined;
  const name = typed.name ?? (layer ? layer.title || layer.id : "");
  const credit = typed.credit ?? layer?.credit ?? "";
  const setter = (field: keyof MapService) => (value: string) => choose({ ...chosen, [field]: value || undefined });

  const read = () =>
    reading.run(async () => {
      const found = await readCapabilities(url, kind);
      setLayers(found);
      if (found[0]) choose(bestOf(found[0]));
    });
  const submit = () => {
    const address = kind === "xyz" ? url.trim() : (layer?.templates[chosen.format ?? ""] ?? serviceAddress(url));
    onSubmit({ ...chosen, kind, name, url: address, credit: credit || undefined });
  };
  const described = kind === "xyz" || layers !== undefined || byHand;

  return (
    <form class="stack" onSubmit={submitting(described ? submit : read)}>
      <TextField
        label={t("plan.address")}
        hint={kind === "xyz" ? t("plan.withAnd") : t("plan.serviceMustOffer")}
        required
        spellcheck={false}
        value={url}
        onText={(text) => {
          setUrl(text);
          if (layers) choose({});
          setLayers(undefined);
        }}
      />
      {kind !== "xyz" && !layers && (
        <Button disabled={reading.busy || !url} onClick={read}>
          {t("maps.readLayers")}
        </Button>
      )}
      {byHand && (
        <>
          <Notice tone="warning">
            {reading.error} {t("maps.typeInstead")}
          </Notice>
          <TextField label={t("plan.layer")} required value={chosen.layer ?? ""} onText={setter("layer")} />
          <TextField label={t("maps.style")} value={chosen.style ?? ""} onText={setter("style")} />
          <TextField
            label={t("maps.format")}
            placeholder="image/png"
            value={chosen.format ?? ""}
            onText={setter("format")}
          />
          {kind === "wmts" && (
            <TextField
              label={t("plan.tileMatrixSet")}
              placeholder="EPSG:3857"
              value={chosen.matrixSet ?? ""}
              onText={setter("matrixSet")}
            />
          )}
        </>
      )}
      {layers && layer && (
        <>
          <ChoiceField
            label={t("plan.layer")}
            options={layers.map(({ id, title }) => [id, title && title !== id ? `${title} (${id})` : id])}
            value={layer.id}
            onChange={(id) => choose(bestOf(layers.find((other) => other.id === id) ?? layer))}
          />
          <Choice label={t("maps.style")} options={layer.styles} value={chosen.style} onChange={setter("style")} />
          <Choice label={t("maps.format")} options={layer.formats} value={chosen.format} onChange={setter("format")} />
          <Choice
            label={t("plan.tileMatrixSet")}
            options={layer.grids.flatMap(({ matrixSet }) => matrixSet ?? [])}
            value={chosen.matrixSet}
            onChange={(set) => choose({ ...chosen, ...layer.grids.find(({ matrixSet }) => matrixSet === set) })}
          />
        </>
      )}
      {described && (
        <>
          <TextField
            label={t("common.name")}
            required
            maxLength={200}
            value={name}
            onText={(text) => type({ ...typed, name: text })}
          />
          <TextField
            label={t("common.credit")}
            maxLength={500}
            value={credit}
            onText={(text) => type({ ...typed, credit: text })}
          />
          <Button type="submit" disabled={busy}>
            {action}
          </Button>
        </>
      )}
    </form>
  );
}
