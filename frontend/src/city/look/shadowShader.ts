import * as Cesium from "@cesium/engine";

interface ShadowShaders {
  createShadowReceiveFragmentShader: (...parameters: unknown[]) => { sources: string[] };
}

/** Lines of Cesium's shader, for which it has no settings, and what stands in their place. */
export const EXCHANGES = [
  // Shadows have the blue of the sky that still lights them. Walls also get light back from the ground.
  [
    "out_FragColor.rgb *= visibility;",
    `
    #if defined(HAS_SHADE)
    out_FragColor.rgb *= mix(shade, vec3(1.0), visibility);
    #elif defined(HAS_HAZE)
    out_FragColor.rgb *= mix(vec3(0.74, 0.78, 0.93), vec3(1.0), mix(visibility, 1.0, haze));
    #else
    float wall = 1.0 - step(0.05, abs(dot(normalEC, czm_viewRotation * normalize(czm_viewerPositionWC))));
    out_FragColor.rgb *= mix(mix(vec3(0.78, 0.805, 0.88), vec3(0.87, 0.88, 0.915), wall), vec3(1.0), visibility);
    #endif`,
  ],
  // The shadow map is coarser further away, where a fixed offset lets a surface shade itself in stripes.
  [
    "vec3 offset = normalOffset * normalOffsetScale * normalEC;",
    `
    #ifdef SHADOW_CLEARANCE
    vec3 offset = SHADOW_CLEARANCE * shadowMap_lightDirectionEC;
    #else
    vec3 offset = (0.03 - 0.0014 * positionEC.z) * sqrt(1.0 - nDotL * nDotL) * normalEC;
    #endif
    `,
  ],
  // The normals of a tree's cards mean nothing.
  [
    "shadowParameters.nDotL = nDotL;",
    `
    #ifdef SHADOW_CLEARANCE
    nDotL = 1.0;
    #endif
    shadowParameters.nDotL = nDotL;`,
  ],
  // Cesium reads the matrices of all four cascades for each pixel, which is slow in a software renderer.
  ["uniform mat4 shadowMap_matrix;", "uniform mat4 shadowMap_cascadeMatrices[4];"],
  ["czm_cascadeMatrix(weights)", "shadowMap_cascadeMatrices[int(min(dot(weights, vec4(0.0, 1.0, 2.0, 3.0)), 3.0))]"],
  // Cesium counts ground as half shaded until the sun stands 17° above it.
  ["shadowMap_texelSizeDepthBiasAndNormalShadingSmooth.w;", "0.05;"],
] as const;

/** Cesium exports this without types. */
export const shadowShaders = (Cesium as unknown as { ShadowMapShader: ShadowShaders }).ShadowMapShader;

export function softenShadows(): void {
  const create = shadowShaders.createShadowReceiveFragmentShader;
  shadowShaders.createShadowReceiveFragmentShader = (...parameters) => {
    const shader = create(...parameters);
    shader.sources = shader.sources.map((source) =>
      EXCHANGES.reduce((text, [line, replacement]) => text.replace(line, replacement), source),
    );
    return shader;
  };
}
