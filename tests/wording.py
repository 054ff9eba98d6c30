def said(notices):
    """Their words, in the order raised."""
    return tuple(notice.message for notice in notices)
