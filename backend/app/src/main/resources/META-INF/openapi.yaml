# Joined with what the routes say of themselves. QGIS takes its page size for OGC API - Features from this parameter.
openapi: 3.1.0
components:
  parameters:
    limit:
      name: limit
      in: query
      description: The most features on a page below /ogc
      schema: { type: integer, minimum: 1, maximum: 10000, default: 1000 }
