import { Compass, Footprints, Maximize, Pencil, Share2, Sun } from "lucide-preact";
import { t } from "../i18n";
import { Button } from "../ui";

export type Tool = "discover" | "time" | "share" | "edit";

const TOOLS = [
  ["discover", t("embed.discover"), Compass],
  ["walk", t("embed.walk"), Footprints],
  ["time", t("embed.daylight"), Sun],
  ["share", t("embed.share"), Share2],
  ["edit", t("common.edit"), Pencil],
] as const;

interface ToolsProps {
  offered: Record<Tool | "walk", boolean>;
  open?: Tool;
  walking: boolean;
  onToggle: (tool: Tool) => void;
  onWalk: () => void;
}

function toggleFullScreen() {
  void (document.fullscreenElement ? document.exitFullscreen() : document.documentElement.requestFullscreen());
}

export function Tools({ offered, open, walking, onToggle, onWalk }: ToolsProps) {
  return (
    <nav class="tools card" aria-label={t("common.tools")}>
      {TOOLS.filter(([tool]) => offered[tool]).map(([tool, label, Icon]) => (
        <Button
          key={tool}
          kind="quiet"
          {...(tool === "walk"
            ? { "aria-pressed": walking, onClick: onWalk }
            : { "aria-expanded": tool === open, onClick: () => onToggle(tool) })}
        >
          <Icon />
          <span class="tool-name">{label}</span>
        </Button>
      ))}
      {document.fullscreenEnabled && (
        <Button
          class="button quiet icon"
          aria-label={t("embed.fullScreen")}
          title={t("embed.fullScreen")}
          onClick={toggleFullScreen}
        >
          <Maximize />
        </Button>
      )}
    </nav>
  );
}
