"""Small QGIS layers, and running an algorithm on them."""

from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsFeature,
    QgsGeometry,
    QgsProcessingFeedback,
    QgsVectorFileWriter,
    QgsVectorLayer,
)

from transit_planner_plugin.gis.compat import is_null

TYPES = {int: "integer", float: "double", str: "string"}


def layer(name, kind, wkts=(), crs="EPSG:6677", /, **columns):
    """A memory layer. Each field takes the type of its first value that is not None."""
    types = {field: TYPES[type(next((v for v in values if v is not None), ""))] for field, values in columns.items()}
    made = QgsVectorLayer(f"{kind}?" + "&".join(f"field={field}:{t}" for field, t in types.items()), name, "memory")
    made.setCrs(QgsCoordinateReferenceSystem(crs))
    features = []
    for row in range(len(wkts) or len(next(iter(columns.values()), ()))):
        feature = QgsFeature(made.fields())
        feature.setAttributes([values[row] for values in columns.values()])
        if wkts and wkts[row]:
            feature.setGeometry(QgsGeometry.fromWkt(wkts[row]))
        features.append(feature)
    assert made.dataProvider().addFeatures(features)[0]
    return made


def reprojected(source, crs):
    target = QgsCoordinateReferenceSystem(crs)
    transform = QgsCoordinateTransform(source.crs(), target, QgsCoordinateTransformContext())
    copy = source.clone()
    copy.setCrs(target)
    for feature in source.getFeatures():
        geometry = feature.geometry()
        geometry.transform(transform)
        copy.dataProvider().changeGeometryValues({feature.id(): geometry})
    return copy


def saved(source, path):
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName, options.fileEncoding = QgsVectorFileWriter.driverForExtension(path.suffix), "UTF-8"
    assert (
        QgsVectorFileWriter.writeAsVectorFormatV3(source, str(path), QgsCoordinateTransformContext(), options)[0] == 0
    )
    return str(path)


def opened(source):
    found = source if isinstance(source, QgsVectorLayer) else QgsVectorLayer(str(source))
    assert found.isValid(), source
    return found


def column(source, field):
    found = opened(source)
    return [None if is_null(feature[field]) else feature[field] for feature in found.getFeatures()]


def abcd(**more):
    """Parameters for a line A–B–C–D with a station each kilometre. B or C meets most trips; A and C meet all."""
    return {
        "CANDIDATES": layer(
            "stations", "Point", [f"POINT({x} 0)" for x in range(0, 4000, 1000)], code=list("ABCD"), cost=[1, 5, 3, 1]
        ),
        "SITE_ID_FIELD": "code",
        "NETWORK": layer("railway", "LineString", ["LINESTRING(0 0, 3000 0)"]),
        "OD": layer("od", "None", origin=list("AAC"), destination=list("DBD"), trips=[100, 20, 30]),
        "COUNT": 1,
        "OUTPUT": "TEMPORARY_OUTPUT",
        **more,
    }


class Log(QgsProcessingFeedback):
    def __init__(self):
        super().__init__()
        self.warnings = []

    def pushWarning(self, text):
        self.warnings.append(text)


def run(parameters, algorithm="transitplanner:flowcapture", **options):
    import processing

    return processing.run(algorithm, parameters, **options)


def algorithm(name):
    return QgsApplication.processingRegistry().algorithmById(f"transitplanner:{name}")


def usual_outputs(name):
    """Those that the dialog makes unasked, and all of the sample region."""
    outputs = algorithm(name).destinationParameterDefinitions()
    return {one.name(): "TEMPORARY_OUTPUT" for one in outputs if one.createByDefault() or name == "sampledata"}


def figures(result):
    """The numbers of a result that a second run must repeat. How far the proof gets may differ."""
    skipped = ("SOLVE_SECONDS", "BOUND", "GAP")
    return {name: value for name, value in result.items() if isinstance(value, (int, float)) and name not in skipped}
