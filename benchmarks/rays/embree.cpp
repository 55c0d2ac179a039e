// Times Embree's single shadow rays on the triangles, points and directions that Rays.java has written.
#if __has_include(<embree4/rtcore.h>)
#include <embree4/rtcore.h>
#else
#include <embree3/rtcore.h>
#endif
#include <algorithm>
#include <cstdio>
#include <ctime>
#include <fstream>
#include <numeric>
#include <string>
#include <vector>

static std::vector<float> floats(const std::string &path) {
  std::ifstream in(path, std::ios::binary | std::ios::ate);
  std::vector<float> values(in.tellg() / sizeof(float));
  in.seekg(0).read(reinterpret_cast<char *>(values.data()), values.size() * sizeof(float));
  return values;
}

static bool occluded(RTCScene scene, const float *from, const float *toward) {
  RTCRay ray{from[0], from[1], from[2], 1e-3f, toward[0], toward[1], toward[2], 0, 1e6f, ~0u, 0, 0};
#if RTC_VERSION_MAJOR >= 4
  rtcOccluded1(scene, &ray);
#else
  RTCIntersectContext context;
  rtcInitIntersectContext(&context);
  rtcOccluded1(scene, &context, &ray);
#endif
  return ray.tfar < 0;
}

// Each point is followed through the directions, which are taken `stride` apart.
static void measure(const char *name, RTCScene scene, const std::string &stem, size_t stride) {
  std::vector<float> points = floats(stem + ".points"), directions = floats(stem + ".directions");
  size_t count = directions.size() / 3, rays = points.size() / 3 * count, lit = 0;
  std::vector<size_t> order(count);
  for (size_t i = 0; i < count; i++) order[i] = 3 * (i * stride % count);
  double best = 1e9;
  for (int round = 0; round < 6; round++) {
    std::clock_t start = std::clock();
    lit = 0;
    for (size_t point = 0; point < points.size(); point += 3)
      for (size_t direction : order) lit += !occluded(scene, &points[point], &directions[direction]);
    best = std::min(best, double(std::clock() - start) / CLOCKS_PER_SEC);
  }
  std::printf("Embree %s, %s: %.3f s, %.1f M a second, %.3f %% lit\n", RTC_VERSION_STRING, name, best, rays / best / 1e6,
              100.0 * lit / rays);
}

int main(int, char **arguments) {
  std::string folder = arguments[1];
  std::vector<float> corners = floats(folder + "/triangles");
  RTCDevice device = rtcNewDevice("threads=1");
  RTCScene scene = rtcNewScene(device);
  RTCGeometry mesh = rtcNewGeometry(device, RTC_GEOMETRY_TYPE_TRIANGLE);
  size_t count = corners.size() / 3;
  std::copy(corners.begin(), corners.end(),
            static_cast<float *>(rtcSetNewGeometryBuffer(mesh, RTC_BUFFER_TYPE_VERTEX, 0, RTC_FORMAT_FLOAT3, 12, count)));
  auto *indices =
      static_cast<unsigned *>(rtcSetNewGeometryBuffer(mesh, RTC_BUFFER_TYPE_INDEX, 0, RTC_FORMAT_UINT3, 12, count / 3));
  std::iota(indices, indices + count, 0u);
  rtcCommitGeometry(mesh);
  rtcAttachGeometry(scene, mesh);
  rtcCommitScene(scene);
  measure("single rays", scene, folder + "/single", 1);
  measure("single rays in scattered order", scene, folder + "/single", 101);
  measure("the map's samples", scene, folder + "/map", 1);
}
