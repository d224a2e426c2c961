"""Random streams that depend on nothing but what they are for."""

import hashlib
import secrets

MAX_SEED = 2**63 - 1


def fresh_seed() -> int:
    """Too many to try one by one, and few enough digits for any JSON reader."""
    return secrets.randbits(48)


def derive_seed(*parts: object) -> int:
    """A one-way hash of the parts, from 0 to `MAX_SEED`."""
    digest = hashlib.blake2b("\n".join(map(str, parts)).encode(), digest_size=8).digest()
    return int.from_bytes(digest, "big") & MAX_SEED
