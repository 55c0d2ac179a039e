import { ImagePlus } from "lucide-preact";

/** Looks like a button, and opens the browser's choice of a picture. */
export function PictureButton({ label, onChoose }: { label: string; onChoose: (file: File) => void }) {
  return (
    <label class="button picture-button">
      <ImagePlus /> {label}
      <input
        type="file"
        accept="image/*"
        onChange={({ currentTarget: input }) => {
          const file = input.files?.[0];
          if (file) onChoose(file);
          input.value = "";
        }}
      />
    </label>
  );
}
