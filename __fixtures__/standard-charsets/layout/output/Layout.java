import java.nio.charset.StandardCharsets;

class Layout
{
    byte[] bracesBelow( String text )
    {
        // Above the statement.
        // Above the call.
        return text.getBytes( StandardCharsets.UTF_8 ); // Beside it.
    }

    void asBody( String text, boolean flag )
    {
        if ( flag ) { if ( flag ) text.getBytes( StandardCharsets.UTF_8 ); }
        else text.trim();
    }

    void beforeFinally( String text )
    {
        try {
            text.getBytes( StandardCharsets.UTF_8 );
        } // Beside the block.
        finally {
            text.trim();
        }
    }

    int inSwitch( String text, int kind )
    {
        switch ( kind )
        {
            case 1:
                final String name = "UTF-8";
                int length = text.getBytes( StandardCharsets.UTF_8 ).length;
                return length;
            default:
                return text.length();
        }
    }

    int onOneLine( String text ) { return text.getBytes( StandardCharsets.UTF_8 ).length; }

    String tagged( byte[] bytes ) throws Exception
    {
        return "a" + new String( bytes, StandardCharsets.UTF_8 ); //$NON-NLS-1$
    }

    void clashing( String text )
    {
        {
            byte[] bytes = text.getBytes( StandardCharsets.UTF_8 );
        }
        int bytes = 0;
    }
}
