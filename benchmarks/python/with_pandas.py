"""Connected components with pandas and scipy. Arguments: the input, the output, and perhaps a threshold."""
import re
import resource
import sys
from pathlib import Path

import numpy as np
import pandas as pd
from scipy.sparse import coo_matrix
from scipy.sparse.csgraph import connected_components

source, target, *threshold = sys.argv[1:]
pairs = pd.read_csv(source)
codes, ids = pd.factorize(np.concatenate([pairs["source"].to_numpy(), pairs["target"].to_numpy()]))
ends = codes.reshape(2, -1)
if threshold:
    ends = ends[:, (pairs["score"] >= float(threshold[0])).to_numpy()]
graph = coo_matrix((np.ones(ends.shape[1], dtype=bool), (ends[0], ends[1])), shape=(len(ids), len(ids)))
pd.DataFrame({"id": ids, "cluster": connected_components(graph, directed=False)[1]}).to_csv(target, index=False)

status = Path("/proc/self/status")
own = status.exists() and re.search(r"VmHWM:\s+(\d+)", status.read_text())[1]
print(own or resource.getrusage(resource.RUSAGE_SELF).ru_maxrss // 1024, file=sys.stderr)
