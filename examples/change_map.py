"""Maps when each cell of a grid changed: python examples/change_map.py [picture.png]

The data are invented. A rise spreads across an island from west to east, and spares its south.
"""

import sys

import matplotlib.pyplot as plt
import numpy as np
import xarray as xr

import modstat

grid = xr.Dataset(
    coords={"time": np.arange(1941, 2021), "lat": np.arange(40, 60), "lon": np.arange(-15, 15)}
)
land = ((grid.lat - 49.5) / 9.5) ** 2 + ((grid.lon + 0.5) / 14) ** 2 < 1
risen = (grid.time > 1980 + 1.5 * grid.lon) & (grid.lat > 45)
noise = np.random.default_rng(1).normal(size=risen.shape)
temperature = (3 * risen + noise).where(land)

maps = modstat.change_test(temperature, replicates="auto", seed=1)
changed = maps["p_adjusted"] < 0.05
print(f"{int(changed.sum())} of {int(land.sum())} cells changed.")

figure, ax = plt.subplots(layout="constrained")
land.where(land).plot(ax=ax, x="lon", cmap="Greys", vmin=0, vmax=4, add_colorbar=False)
maps["change_time"].where(changed).plot(ax=ax, x="lon", cbar_kwargs={"label": "Last year before"})
ax.set(title="When the mean changed (grey: no evidence)", xlabel="Longitude", ylabel="Latitude")
figure.savefig(sys.argv[1] if len(sys.argv) > 1 else "change_map.png")
