import { apiUrl } from "../api/client";
import type { Viewpoint } from "../city/CameraControl";
import { formatWallTime } from "../sun/clock";
import { formatLink, parseLink } from "../city/link";
import type { View } from "./model";

/** All that a link to this page can say. What it leaves out, or gets wrong, has its default. */
export interface Link {
  dataset?: string;
  tour?: string;
  /** From 0; the link counts from 1. */
  stop?: number;
  place?: string;
  camera?: Viewpoint;
  time?: string | null;
  walking?: boolean;
  /** Plays the tour at once. */
  autoplay?: boolean;
  /** Leaves the tools and the welcome out, for a host page with controls of its own. */
  bare?: boolean;
  /** Asks a planner to sign in, and opens the editor. */
  edit?: boolean;
  lang?: string;
  look?: "model";
  /** A published consultation, one of whose variants is compared with today. */
  consultation?: string;
  /** By default its first. */
  variant?: string;
}

export function parseEmbedLink(search: string): Link {
  const query = new URLSearchParams(search);
  const { dataset, camera, time, lang, look } = parseLink(search);
  const stop = query.get("stop") ?? "";
  return {
    dataset,
    tour: query.get("tour") ?? undefined,
    stop: /^[1-9]\d{0,2}$/.test(stop) ? Number(stop) - 1 : undefined,
    place: query.get("place") ?? undefined,
    camera,
    time: time && formatWallTime(time),
    walking: Boolean(camera) && query.get("walk") === "1",
    autoplay: query.get("autoplay") === "1",
    bare: query.get("controls") === "0",
    edit: query.get("edit") === "1",
    lang,
    look,
    consultation: query.get("consultation") ?? undefined,
    variant: query.get("variant") ?? undefined,
  };
}

export function formatEmbedLink(link: Link): string {
  const fields = {
    tour: link.tour,
    stop: link.stop === undefined ? undefined : String(link.stop + 1),
    place: link.place,
    time: link.time,
    walk: link.walking ? "1" : undefined,
    autoplay: link.autoplay ? "1" : undefined,
    controls: link.bare ? "0" : undefined,
    edit: link.edit ? "1" : undefined,
    lang: link.lang,
    look: link.look,
    consultation: link.consultation,
    variant: link.variant,
  };
  const own = Object.entries(fields).flatMap(([name, value]) =>
    value ? `${name}=${encodeURIComponent(value).replaceAll("%3A", ":")}` : [],
  );
  const shared = formatLink({ dataset: link.dataset, camera: link.camera }).slice(1);
  return `?${[shared, ...own].filter(Boolean).join("&")}`;
}

/** The server's picture of a view, or of the whole city. */
export function previewUrl(dataset: string, view: Partial<View> = {}, size: "small" | "large" = "small"): string {
  return `${apiUrl`datasets/${dataset}/preview.jpg`}${formatEmbedLink(view)}&size=${size}`;
}

export function snippet(address: string, title: string): string {
  const escape = (text: string) => text.replace(/[&"<>]/g, (mark) => `&#${mark.charCodeAt(0)};`);
  const source = escape(address).replaceAll("&#38;", "&amp;");
  return `<iframe src="${source}" title="${escape(title)}" width="100%" height="600" loading="lazy" allow="fullscreen; clipboard-write; web-share" style="border: 0"></iframe>`;
}
