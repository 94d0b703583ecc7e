"""The inputs as plain data under the workbook's headings, and their fingerprint."""

import hashlib
import json
from typing import Any

from template_engine.model import (
    NO_EDGE,
    Anchorage,
    DepthRule,
    Job,
    LoadCase,
    ProductRecord,
    Project,
)

Data = dict[str, Any]


def of_project(project: Project) -> Data:
    shown = vars(project).items()
    return {key: value for key, value in shown if key not in ("logo", "assumed")}


def of_anchorage(anchorage: Anchorage) -> Data:
    a = anchorage
    return {
        "Description": a.description,
        "Product": a.product,
        "Size": a.size,
        "h_ef": a.h_ef,
        "h_nom": a.h_nom,
        "Method": a.method,
        "Temperature range": a.temperature_range,
        "Base material": a.base_material,
        "Cracked": a.cracked,
        "h": a.h,
        "Dense reinforcement": a.dense_reinforcement,
        "Splitting reinforcement": a.splitting_reinforcement,
        "Edge reinforcement": a.edge_reinforcement,
        "n_x": a.n_x,
        "n_y": a.n_y,
        "s_x": _spacing(a.gaps_x),
        "s_y": _spacing(a.gaps_y),
        **{f"c_{side}": None if c == NO_EDGE else c for side, c in a.edges.items()},
        "Plate x": a.plate_x,
        "Plate y": a.plate_y,
        "Gap filled": a.gap_filled,
        "Grout": a.grout,
        "Stand-off": a.stand_off,
        "t_fix": a.t_fix,
        "Restrained": a.restrained,
        "Brick strength": a.brick_strength,
        "Brick length": a.brick_length,
        "Brick breadth": a.brick_breadth,
    }


def of_load(load: LoadCase) -> Data:
    return {
        "N": load.N,
        "Vx": load.Vx,
        "Vy": load.Vy,
        "Mx": load.Mx,
        "My": load.My,
        "T": load.T,
        "Situation": load.situation,
        "Sustained": load.sustained,
    }


def of_product(record: ProductRecord) -> Data:
    values = sorted(record.values.items())
    return {
        "Product": record.product,
        "Size": record.size,
        "Kind": record.kind,
        "Source": record.source,
        "h_nom": record.h_nom,
        "Temperature range": record.temperature_range,
        **{key: str(value) if isinstance(value, DepthRule) else value for key, value in values},
    }


def fingerprint(job: Job) -> str:
    """It follows the values, so saving again or moving a column leaves it as it is."""
    digest = hashlib.sha256()
    digest.update(json.dumps([of_project(job.project), *map(of_product, job.products)]).encode())
    for anchorage in job.anchorages:
        loads = [[load.name, *of_load(load).values()] for load in anchorage.cases]
        digest.update(json.dumps([anchorage.id, of_anchorage(anchorage), loads]).encode())
    return digest.hexdigest()[:12]


def _spacing(gaps: tuple[float, ...]) -> float | list[float] | None:
    return list(gaps) if len(set(gaps)) > 1 else next(iter(gaps), None)
