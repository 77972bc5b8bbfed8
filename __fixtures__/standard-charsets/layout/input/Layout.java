import java.io.UnsupportedEncodingException;

class Layout
{
    byte[] bracesBelow( String text )
    {
        // Above the statement.
        try
        {

            // Above the call.
            return text.getBytes( "UTF-8" ); // Beside it.
        }
        // Above the clause.
        catch ( UnsupportedEncodingException e )
        {
            throw new Error( "no UTF-8" ); // $NON-NLS-1$
        } // end try
    }

    void asBody( String text, boolean flag )
    {
        if ( flag ) try { if ( flag ) text.getBytes( "UTF-8" ); } catch ( UnsupportedEncodingException e ) {}
        else text.trim();
    }

    void beforeFinally( String text )
    {
        try {
            text.getBytes( "UTF-8" );
        } // Beside the block.
        catch ( UnsupportedEncodingException e ) {} finally {
            text.trim();
        }
    }

    int inSwitch( String text, int kind )
    {
        switch ( kind )
        {
            case 1:
                try
                {
                    final String name = "UTF-8";
                    int length = text.getBytes( name ).length;
                    return length;
                }
                catch ( UnsupportedEncodingException e )
                {
                    return 0;
                }
            default:
                return text.length();
        }
    }

    int onOneLine( String text ) { try { return text.getBytes( "UTF8" ).length; } catch ( java.io.IOException e ) {} return 0; }

    String tagged( byte[] bytes ) throws Exception
    {
        return "a" + new String( bytes, "UTF-8" ); //$NON-NLS-1$
    }

    void clashing( String text )
    {
        try
        {
            byte[] bytes = text.getBytes( "UTF-8" );
        }
        catch ( UnsupportedEncodingException e )
        {
        }
        int bytes = 0;
    }
}
